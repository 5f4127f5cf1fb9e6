/**
 * Answers a request, reading what is left of its body before an error goes out. Otherwise the runtime drops
 * the connection, and a client that is still sending sees a broken pipe in place of the reason.
 */
export async function answerAndDrain(
  request: Request,
  handler: (request: Request) => Response | Promise<Response>,
): Promise<Response> {
  if (!request.body) return handler(request);
  const reader = request.body.getReader();
  const body = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const { done, value } = await reader.read();
        if (done) controller.close();
        else controller.enqueue(value);
      },
    },
    // The runtime allows one pending read, so none may be made ahead of need.
    { highWaterMark: 0 },
  );
  const response = await handler(new Request(request, { body, signal: request.signal }));
  try {
    while (!response.ok && !(await reader.read()).done);
  } catch {
    // The client has gone.
  }
  return response;
}
