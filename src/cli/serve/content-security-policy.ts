/**
 * Only the app's own scripts and WebAssembly may run. The page carries this in a meta element, and `serve` sends it as
 * a header too, since a worker takes its policy from its own response.
 */
export const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self'",
  // CodeMirror writes its theme into a style element.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "manifest-src 'self'",
  // "From URL" fetches whatever address the user types.
  "connect-src 'self' https: http:",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');
