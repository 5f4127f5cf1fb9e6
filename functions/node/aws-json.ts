import { decodeText } from "../../core/columns/bytes.ts";
import { type Account, AwsClient, serviceUrl } from "./aws.ts";

const SERVICES = {
  secretsmanager: { target: "secretsmanager", variable: "AWS_ENDPOINT_URL_SECRETS_MANAGER" },
  ssm: { target: "AmazonSSM", variable: "AWS_ENDPOINT_URL_SSM" },
} as const;
const IDLE_MILLISECONDS = 5000;

/** A refusal is thrown as an error that has AWS's name for it. */
export type JsonService = <Reply>(action: string, input: object) => Promise<Reply>;

export function jsonService(service: keyof typeof SERVICES, account: Account): JsonService {
  const { target, variable } = SERVICES[service];
  const url = new URL(serviceUrl(service, variable, account.region));
  return async (action, input) => {
    const headers = { "content-type": "application/x-amz-json-1.1", "x-amz-target": `${target}.${action}` };
    // Calls are too far apart for a connection to be worth keeping.
    const client = new AwsClient(service, account, IDLE_MILLISECONDS);
    const reply = await client.send({ method: "POST", url, headers, body: JSON.stringify(input) });
    const text = decodeText(reply.body);
    if (reply.status === 200) return JSON.parse(text);
    const name = /"__type":\s*"(?:[^"]*#)?(\w+)"/.exec(text)?.[1] ?? "Error";
    throw Object.assign(new Error(`AWS refused ${action} with status ${reply.status}: ${text}`), { name });
  };
}
