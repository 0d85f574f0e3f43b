// Raised and lowered digits, and the radicals, as Unicode.

export function superscript(text: number | bigint | string): string {
  return String(text).replace(/./g, (character) => '⁰¹²³⁴⁵⁶⁷⁸⁹⁻ᵐᵃᵇ'.charAt('0123456789−mab'.indexOf(character)));
}

/** √, ∛, ∜, ⁵√ and so on. */
export function radical(degree: number | bigint): string {
  return degree <= 4 ? '√∛∜'.charAt(Number(degree) - 2) : `${superscript(degree)}√`;
}

export function subscript(text: number | string): string {
  return String(text).replace(/./g, (character) => '₀₁₂₃₄₅₆₇₈₉₊ᵢ'.charAt('0123456789+i'.indexOf(character)));
}
