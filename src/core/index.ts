export { DomainError } from './domain';
export { perfectPower, type Power } from './perfectPower';
export { nearPower, powerForm, type PowerForm } from './powerForm';
export { floorRoot, isFloorRoot, rootWithRemainder } from './root';
