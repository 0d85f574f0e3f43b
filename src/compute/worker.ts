import { serve } from '#thread';
import { perform } from './outcome';

serve(perform);
