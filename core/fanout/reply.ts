/** A task's reply. Blocks that do not fit in it go to the bucket first. */

import type { Blocks } from "../columns/block.ts";
import type { ErrorName } from "../error-codes.ts";
import type { QueryError } from "../errors.ts";
import type { ExecContext } from "../exec/context.ts";
import type { Figures } from "../exec/profile.ts";
import type { Progress } from "../query.ts";
import { decodeMessage, encodeMessage } from "./message.ts";
import { Outbox, type Shares } from "./outbox.ts";
import type { Task } from "./task.ts";

/** Room kept for all but the blocks. */
const SPARE_BYTES = 64 << 10;

export type Reply =
  | {
      readonly progress: Progress;
      readonly shares: Shares;
      readonly hasStored: boolean;
      readonly figures?: Figures;
    }
  | { readonly error: { readonly kind: ErrorName; readonly message: string } };

export async function encodeReply(blocks: Blocks, task: Task, context: ExecContext): Promise<Uint8Array> {
  const roomBytes = Math.min(task.maxReplyBytes - SPARE_BYTES, context.memoryBytes / 16);
  const outbox = new Outbox({ roomBytes, scratch: task.scratch, splitting: task.splitting }, context);
  for await (const block of blocks) await outbox.add(block);
  // The list of what is stored may need the room.
  if (outbox.hasStored) await outbox.store();
  const { progress, profile } = context;
  const { shares, hasStored } = outbox;
  return encodeMessage({ progress, shares, hasStored, figures: profile?.figures } satisfies Reply);
}

export function encodeFailure({ kind, message }: QueryError): Uint8Array {
  return encodeMessage({ error: { kind, message } } satisfies Reply);
}

export function decodeReply(bytes: Uint8Array): Reply {
  return decodeMessage(bytes) as Reply;
}
