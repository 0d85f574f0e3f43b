// The parser has a worker of its own, so a hover never loads it and a parse never waits behind a trace.

import { serve } from '#thread';
import { rewrite } from '../../refactor';
import type { RewriteRequest } from '../../refactor/request';

serve(async (request: RewriteRequest) => ({ kind: 'done', output: await rewrite(request) }));
