import { serve } from '#thread';
import { perform, type Request } from './perform';
import { withText } from './sentPlace';

serve(async ({ name, input }: Request) => perform({ name, input: await withText(input) }));
