export type { Options } from "./remark/options.ts";
export { default } from "./remark/plugin.ts";
