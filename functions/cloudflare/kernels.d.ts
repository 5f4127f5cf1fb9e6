// Workers cannot compile Wasm from bytes, so the build puts the kernels beside the bundle as a module.
declare module "*/kernels.wasm" {
  const kernels: WebAssembly.Module;
  export default kernels;
}
