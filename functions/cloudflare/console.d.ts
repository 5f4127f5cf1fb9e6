/** The build puts the console's archive beside the Worker, and the runtime gives it as bytes. */
declare module "*/console.bin" {
  const bytes: ArrayBuffer;
  export default bytes;
}
