import { convertV4MiniflareOptions, Miniflare } from "miniflare";

/** An R2 bucket named `granary`, reachable by its binding and, through `env`, by the S3 API. */
export async function startS3(options = {}) {
  const s3Credentials = { accessKeyId: "test", secretAccessKey: "test-secret" };
  const miniflare = new Miniflare(
    convertV4MiniflareOptions({
      host: "127.0.0.1",
      port: 0,
      cf: false,
      modules: true,
      script: "export default { fetch: () => new Response(null, { status: 404 }) }",
      r2Buckets: { BUCKET: { id: "granary", s3Credentials } },
      ...options,
    }),
  );
  const url = `${(await miniflare.ready).origin}/cdn-cgi/local/r2/s3`;
  return {
    url,
    env: {
      AWS_ENDPOINT_URL_S3: url,
      AWS_REGION: "auto",
      AWS_ACCESS_KEY_ID: s3Credentials.accessKeyId,
      AWS_SECRET_ACCESS_KEY: s3Credentials.secretAccessKey,
    },
    binding: () => miniflare.getR2Bucket("BUCKET"),
    stop: () => miniflare.dispose(),
  };
}
