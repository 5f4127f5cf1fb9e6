import { setImmediate } from "node:timers/promises";
import { wrapRequests } from "../../core/store/wrap-requests.ts";

/** Holds requests until the engine has nothing left to do but wait, and then answers them as one round. */
export function inRounds(inner) {
  const cost = { rounds: 0, bytes: 0 };
  let round: Promise<void> | undefined;
  const nextRound = async () => {
    await setImmediate();
    round = undefined;
    cost.rounds++;
  };
  const store = wrapRequests(inner, async (request) => {
    round ??= nextRound();
    await round;
    const reply = await request();
    cost.bytes += reply?.byteLength ?? 0;
    return reply;
  });
  return { store, cost };
}
