/** Secrets Manager, one SSM parameter and a bucket's lifecycle rules, on the loopback interface. */
import { vi } from "vitest";
import { listen } from "../../functions/node/http-server.ts";

/** Points the AWS variables at itself. `state` may be changed at any time. */
export async function awsServer() {
  const state = { secrets: new Map(), isBootstrapped: true, lifecycle: undefined, actions: [] };
  const refusal = (__type) => Response.json({ __type }, { status: 400 });
  const services = {
    GetParameter: () => (state.isBootstrapped ? Response.json({}) : refusal("ParameterNotFound")),
    GetSecretValue: ({ SecretId }) =>
      state.secrets.has(SecretId)
        ? Response.json({ SecretString: state.secrets.get(SecretId) })
        : refusal("ResourceNotFoundException"),
    PutSecretValue: ({ SecretId, SecretString }) => {
      state.secrets.set(SecretId, SecretString);
      return Response.json({});
    },
  };
  const { server, url } = await listen(async (request) => {
    const action = request.headers.get("x-amz-target")?.split(".")[1] ?? request.method;
    state.actions.push(action);
    if (action in services) return services[action](await request.json());
    if (action === "PUT") state.lifecycle = await request.text();
    if (state.lifecycle) return new Response(action === "GET" ? state.lifecycle : "");
    return new Response("<Error><Code>NoSuchLifecycleConfiguration</Code></Error>", { status: 404 });
  }, 0);
  const env = {
    AWS_ENDPOINT_URL: url,
    AWS_REGION: "eu-west-1",
    AWS_ACCESS_KEY_ID: "test",
    AWS_SECRET_ACCESS_KEY: "test",
  };
  for (const [name, value] of Object.entries({ ...env, AWS_PROFILE: undefined })) vi.stubEnv(name, value);
  return {
    state,
    close() {
      vi.unstubAllEnvs();
      server.close().closeAllConnections();
    },
  };
}
