import { createHash } from "node:crypto";

/**
 * Gives the built page its Content-Security-Policy. Modules may come from any address and show images from there,
 * but no script runs that is written into the page later, and nothing is framed, embedded or submitted.
 */
export function contentSecurityPolicy() {
  return {
    name: "content-security-policy",
    apply: "build",
    transformIndexHtml: {
      order: "post",
      handler(html) {
        const hashes = [...html.matchAll(/<script(?: type="importmap")?>([^]*?)<\/script>/g)].map(
          ([, script]) => `'sha256-${createHash("sha256").update(script).digest("base64")}'`,
        );
        const anywhere = "'self' https: http: blob:";
        const policy = [
          "default-src 'none'",
          `script-src ${anywhere} ${hashes.join(" ")}`,
          `connect-src ${anywhere}`,
          `img-src ${anywhere} data:`,
          "style-src 'self' 'unsafe-inline'",
          "font-src 'self' data:",
          "manifest-src 'self'",
          "worker-src 'self'",
          "base-uri 'none'",
          "form-action 'none'",
        ];
        return html.replace(
          "<head>",
          `$&\n    <meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}" />`,
        );
      },
    },
  };
}
