import { type Box, roundOut, type Size } from '../../math/box.ts';
import type { Blend } from '../../values/style.ts';
import { RECORDS_IN_ROW, SAMPLERS, shaderSources } from './shaders.ts';

/** Quads in one draw call. */
export const CAPACITY = 64 * RECORDS_IN_ROW;
export const FLOATS_IN_RECORD = 16;

/** Something to draw on other than the canvas, and as large. */
export interface Target {
  readonly texture: WebGLTexture;
  readonly framebuffer: WebGLFramebuffer;
}

/** A texture that stands for some device pixels. */
export interface Mask {
  readonly texture: WebGLTexture;
  readonly bounds: Box;
}

/** All that the quads of one draw call have in common. */
export interface Pass {
  /** `undefined` is the canvas. */
  readonly target?: Target;
  /** The upright rectangle that the clips leave, in device pixels and fractions of them. */
  readonly edges: Box;
  /** What clips of other shapes leave of that. */
  readonly mask?: Mask;
}

interface Program {
  readonly handle: WebGLProgram;
  readonly uniforms: (WebGLUniformLocation | null)[];
}

/** One WebGL context, and the objects in it that last as long as it does. */
export class Gpu {
  readonly gl: WebGL2RenderingContext;
  atlas: WebGLTexture | undefined;
  readonly #records: WebGLTexture;
  readonly #programs = new Map<string, Program>();
  readonly #targets: Target[] = [];
  #backdrop: WebGLTexture | undefined;
  #size: Size = { width: 0, height: 0 };

  constructor(gl: WebGL2RenderingContext) {
    this.gl = gl;
    const rows = { width: 4 * RECORDS_IN_ROW, height: CAPACITY / RECORDS_IN_ROW };
    this.#records = this.createTexture(rows, gl.RGBA32F, gl.NEAREST);
    const corners = [0, 1, 2, 2, 1, 3];
    const indices = new Uint32Array(6 * CAPACITY).map(
      (_, i) => 4 * Math.floor(i / 6) + corners[i % 6],
    );
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indices, gl.STATIC_DRAW);
    gl.enable(gl.BLEND);
    gl.enable(gl.SCISSOR_TEST);
  }

  resize({ width, height }: Size): void {
    const { gl } = this;
    if (width === this.#size.width && height === this.#size.height) return;
    this.#size = { width, height };
    gl.viewport(0, 0, width, height);
    this.#targets.splice(0).forEach(({ texture, framebuffer }) => {
      gl.deleteFramebuffer(framebuffer);
      gl.deleteTexture(texture);
    });
    gl.deleteTexture(this.#backdrop ?? null);
    this.#backdrop = undefined;
  }

  createTexture(
    { width, height }: Size,
    format: GLenum = this.gl.RGBA8,
    filter: GLenum = this.gl.LINEAR,
  ): WebGLTexture {
    const { gl } = this;
    const texture = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texStorage2D(gl.TEXTURE_2D, 1, format, width, height);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, filter);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, filter);
    return texture;
  }

  upload(texture: WebGLTexture, x: number, y: number, pixels: TexImageSource): void {
    const { gl } = this;
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, x, y, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
  }

  /** There is one for each depth of layers, and it is made on first need. */
  target(depth: number): Target {
    const { gl } = this;
    if (!this.#targets[depth]) {
      const [texture, framebuffer] = [this.createTexture(this.#size), gl.createFramebuffer()];
      gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
      gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
      this.#targets[depth] = { texture, framebuffer };
    }
    return this.#targets[depth];
  }

  clear(pass: Pass): void {
    this.#aim(pass);
    this.gl.clear(this.gl.COLOR_BUFFER_BIT);
  }

  /** Copies some pixels of a target to the same place on the canvas. */
  show(from: Target, edges: Box): void {
    const { gl } = this;
    const [x, y, width, height] = this.#aim({ edges });
    const corners = [x, y, x + width, y + height] as const;
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, from.framebuffer);
    gl.blitFramebuffer(...corners, ...corners, gl.COLOR_BUFFER_BIT, gl.NEAREST);
  }

  draw(
    records: Float32Array,
    count: number,
    uses: number,
    blend: Blend,
    pass: Pass,
    own?: WebGLTexture,
  ): void {
    const { gl } = this;
    const { edges, mask } = pass;
    const [x, y, width, height] = this.#aim(pass);
    if (!(width && height)) return;
    if (blend !== 'normal' && blend !== 'plus-lighter') {
      gl.bindTexture(gl.TEXTURE_2D, (this.#backdrop ??= this.createTexture(this.#size)));
      gl.copyTexSubImage2D(gl.TEXTURE_2D, 0, x, y, x, y, width, height);
    }
    // Downwards, which leaves the first unit active, as everything else here expects.
    const textures = [this.#records, this.atlas, own, mask?.texture, this.#backdrop];
    for (let unit = textures.length; unit--;) {
      gl.activeTexture(gl.TEXTURE0 + unit);
      gl.bindTexture(gl.TEXTURE_2D, textures[unit] ?? this.#records);
    }
    const [across, rows] = [Math.min(count, RECORDS_IN_ROW), Math.ceil(count / RECORDS_IN_ROW)];
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 4 * across, rows, gl.RGBA, gl.FLOAT, records);

    const { handle, uniforms } = this.#programs.get(blend + uses) ?? this.#link(uses, blend);
    gl.useProgram(handle);
    gl.uniform2f(uniforms[0], this.#size.width, this.#size.height);
    gl.uniform4f(uniforms[1], edges.minX, edges.minY, edges.maxX, edges.maxY);
    gl.uniform3f(uniforms[2], mask?.bounds.minX ?? 0, mask?.bounds.minY ?? 0, mask ? 1 : 0);
    gl.blendFunc(gl.ONE, blend === 'plus-lighter' ? gl.ONE : gl.ONE_MINUS_SRC_ALPHA);
    gl.drawElements(gl.TRIANGLES, 6 * count, gl.UNSIGNED_INT, 0);
  }

  /** Returns the pixels that can be drawn on as WebGL counts them, from the bottom. */
  #aim({ target, edges }: Pass): [x: number, y: number, width: number, height: number] {
    const { gl } = this;
    const { minX, minY, maxX, maxY } = roundOut(edges);
    const [width, height] = [Math.max(0, maxX - minX), Math.max(0, maxY - minY)];
    gl.bindFramebuffer(gl.FRAMEBUFFER, target?.framebuffer ?? null);
    gl.scissor(minX, this.#size.height - maxY, width, height);
    return [minX, this.#size.height - maxY, width, height];
  }

  #link(uses: number, blend: Blend): Program {
    const { gl } = this;
    const handle = gl.createProgram();
    shaderSources(uses, blend).forEach((source, i) => {
      const shader = gl.createShader(i ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER)!;
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(handle, shader);
    });
    gl.linkProgram(handle);
    if (gl.getProgramParameter(handle, gl.LINK_STATUS) === false) {
      throw new Error(`a shader was refused: ${gl.getProgramInfoLog(handle)}`);
    }
    gl.useProgram(handle);
    const find = (name: string): WebGLUniformLocation | null => gl.getUniformLocation(handle, name);
    SAMPLERS.forEach((name, unit) => gl.uniform1i(find(name), unit));
    const program = { handle, uniforms: ['size', 'edges', 'maskAt'].map(find) };
    this.#programs.set(blend + uses, program);
    return program;
  }
}
