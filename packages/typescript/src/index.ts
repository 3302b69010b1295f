export { compilerApiTypes } from "./types/compiler-api.js";
export { nativeApiTypes, type NativeProject } from "./types/native-api.js";
