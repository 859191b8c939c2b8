/** @typedef {{ re: number, im: number, width: number, limit: number }} Place */
/** @typedef {Place & { aspect: number, julia: number[] | null, cyclic: boolean, reach: number, colors: string }} Settings */

const CORNERS = "void main(){gl_Position=vec4(gl_VertexID%2*4-1,gl_VertexID/2*4-1,0,1);}";

// The sums of the library's escape loop, smooth count and smooth colouring. With no pace, it reports counts instead.
const PIXEL = `precision highp float;
uniform vec4 view, rule, pace, grid;
uniform sampler2D colors;
out vec4 o;
void main(){
  vec2 z = view.xy + (gl_FragCoord.xy + vec2(-.5, .5) - grid.xy / 2.) * view.z, c = rule.xy;
  if (rule.z == 0.) { c = z; z *= 0.; }
  float n = 0., count = 0., near = rule.w;
  for (; n < view.w + 16. && dot(z, z) <= near * 256.; n++) {
    if (dot(z, z) <= near) count++;
    z = vec2(z.x * z.x - z.y * z.y, 2. * z.x * z.y) + c;
  }
  float s = max(0., n + 1. - log2(log(dot(z, z)) / log(near)));
  bool stays = count > view.w;
  if (pace.y == 0.) {
    float a = min(count, view.w), b = stays ? 65535. : floor(s * 6.);
    o = vec4(floor(a / 256.), mod(a, 256.), floor(b / 256.), mod(b, 256.)) / 255.;
    return;
  }
  float t = pace.z * (1. - pow(1. + max(0., s - pace.x) / pace.y, -.25));
  t = pace.w > 0. ? fract(t) : 1. - abs(1. - mod(t, 2.));
  o = vec4(stays ? vec3(0) : texture(colors, vec2((t * (grid.z - 1.) + .5) / grid.z, .5)).rgb, 1);
}`;

/**
 * @param {WebGL2RenderingContext} gl
 * @param {Settings} card
 */
export function painter(gl, card) {
  const program = gl.createProgram();
  [CORNERS, PIXEL].forEach((source, i) => {
    const shader = /** @type {WebGLShader} */ (gl.createShader(i ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER));
    gl.shaderSource(shader, "#version 300 es\n" + source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  });
  gl.linkProgram(program);
  gl.useProgram(program);
  const colors = Uint8Array.from(card.colors.match(/../g) ?? [], (hex) => parseInt(hex, 16));
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGB, colors.length / 3, 1, 0, gl.RGB, gl.UNSIGNED_BYTE, colors);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
  const [a = 0, b = 0] = card.julia ?? [];

  /** @type {(at: Place, columns: number, rows: number, pace: number[]) => void} */
  const pass = (at, columns, rows, pace) => {
    const view = [at.re, at.im, at.width / columns, at.limit];
    const rule = [a, b, +!!card.julia, Math.max(4, a * a + b * b)];
    for (const [name, value] of Object.entries({ view, rule, pace, grid: [columns, rows, colors.length / 3, 0] })) {
      gl.uniform4fv(gl.getUniformLocation(program, name), value);
    }
    gl.viewport(0, 0, columns, rows);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
  };

  /**
   * Draws a thumbnail to pace the palette by, then the picture. Returns the thumbnail's counts, bottom row first.
   * @param {Place} at
   */
  return (at) => {
    const width = gl.drawingBufferWidth, height = gl.drawingBufferHeight;
    const columns = Math.min(80, width), rows = Math.ceil((columns * height) / width);
    const bytes = new Uint8Array(4 * columns * rows), data = new DataView(bytes.buffer);
    pass(at, columns, rows, [0, 0, 0, 0]);
    gl.readPixels(0, 0, columns, rows, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
    const read = (/** @type {number} */ offset) =>
      Uint16Array.from({ length: columns * rows }, (_, i) => data.getUint16(4 * i + offset));
    const sorted = read(2).filter((value) => value < 65535).sort();
    const [low = 0, middle = 0, high = 0] = [0.002, 0.6, 0.95].map((q) => (sorted[(q * sorted.length) | 0] ?? 0) / 6);
    pass(at, width, height, [low, 8 + Math.max(0.6 * (middle - low), 0.2 * (high - low)), card.reach, +card.cyclic]);
    return { columns, rows, counts: read(0) };
  };
}
