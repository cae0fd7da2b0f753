/** Made at build time by scripts/font-plugin.js. */
declare module "bundled-font/*" {
  const url: string;
  export default url;
}
