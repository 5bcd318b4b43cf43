/** @import { Game } from "./model.js" */
/** @typedef {Pick<Game, "ids" | "x" | "y" | "from_coordinates" | "landscape">} Drawing */
/** @typedef {{ left: number, right: number, top: number, bottom: number }} Bounds */

/** Pixels for each unit of the layout, beyond which fitting a small network would look odd. */
const closestFit = 64;

/**
 * Moves the middle of a view, along one axis, so that it shows little beyond the network's ends.
 * @param {number} middle
 * @param {number} pixels The length of the view.
 * @param {number} low
 * @param {number} high
 * @param {number} scale
 */
function withinNetwork(middle, pixels, low, high, scale) {
  const half = Math.min(high - low, (0.75 * pixels) / scale) / 2;
  return Math.max(low + half, Math.min(high - half, middle));
}

/** The view that all maps share. A vertex at x is drawn at `x * scale + shiftX`. */
export class Camera {
  /**
   * @param {Drawing} game
   * @param {() => void} onChange
   */
  constructor(game, onChange) {
    this.game = game;
    this.onChange = onChange;
    this.everything = [...game.ids.keys()];
    this.x = game.x;
    this.y = game.y.map((up) => -up);
    this.turned = false;
    this.width = 1;
    this.height = 1;
    this.scale = 1;
    this.shiftX = 0;
    this.shiftY = 0;
    this.widestScale = 1;
    /** Grows with each change, so that drawings of an older view can be told. */
    this.version = 0;
    /** What stays fitted when the size changes; null once the user has moved the view. */
    this.fitted = /** @type {number[] | null} */ (this.everything);
  }

  /** @param {number} vertex */
  screenX(vertex) {
    return this.x[vertex] * this.scale + this.shiftX;
  }

  /** @param {number} vertex */
  screenY(vertex) {
    return this.y[vertex] * this.scale + this.shiftY;
  }

  /**
   * @param {number} from
   * @param {number} to
   */
  line(from, to) {
    return [this.screenX(from), this.screenY(from), this.screenX(to), this.screenY(to)];
  }

  /** @param {number} vertex */
  sees(vertex, margin = 20) {
    const x = this.screenX(vertex);
    const y = this.screenY(vertex);
    return x > -margin && x < this.width + margin && y > -margin && y < this.height + margin;
  }

  /** The radius of a vertex, in pixels. Where vertices are few they may overlap to be seen. */
  get radius() {
    const room = Math.sqrt((this.width * this.height) / this.x.length);
    return Math.min(13, Math.max(0.42 * this.scale, Math.min(3.5, room / 12), 1.1));
  }

  /** The radius of flames and shields, which must stand out however small the rest is. */
  get emphasis() {
    return Math.max(1.15 * this.radius, this.x.length > 1000 ? 4.5 : 6);
  }

  /**
   * @param {number} width
   * @param {number} height
   */
  resize(width, height) {
    if (width === 0 || height === 0) return;
    this.shiftX += (width - this.width) / 2;
    this.shiftY += (height - this.height) / 2;
    this.width = width;
    this.height = height;
    // A computed layout is wide, and has no north: on a tall screen it stands on end. On a wide
    // screen it never does, or it would turn whenever a panel opens beside it.
    const isTall = window.innerHeight > window.innerWidth && height > 1.05 * width;
    const turned = !this.game.from_coordinates && !this.game.landscape && isTall;
    if (this.fitted && turned !== this.turned) {
      [this.x, this.y] = [this.y, this.x];
      this.turned = turned;
    }
    this.widestScale = this.scaleToFit(this.everything) / 2;
    if (this.fitted) this.fit(this.fitted);
    else this.changed(null);
  }

  /**
   * @param {number[]} vertices
   * @returns {Bounds}
   */
  boundsOf(vertices) {
    const bounds = { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
    for (const vertex of vertices) {
      bounds.left = Math.min(bounds.left, this.x[vertex]);
      bounds.right = Math.max(bounds.right, this.x[vertex]);
      bounds.top = Math.min(bounds.top, this.y[vertex]);
      bounds.bottom = Math.max(bounds.bottom, this.y[vertex]);
    }
    return bounds;
  }

  /** @param {number[]} vertices */
  scaleToFit(vertices) {
    const { left, right, top, bottom } = this.boundsOf(vertices);
    const context = vertices.length < this.everything.length ? 12 : 0;
    if (this.game.landscape) {
      const [across, down] = [right - left + 1 + context, bottom - top + 1 + context];
      return Math.min(closestFit, (this.width - 16) / across, (this.height - 16) / down);
    }
    return Math.min(
      closestFit,
      Math.max(0.82 * this.width, this.width - 110) / (right - left + context),
      Math.max(0.82 * this.height, this.height - 70) / (bottom - top + context),
    );
  }

  /** @param {number[]} vertices */
  fit(vertices) {
    const { left, right, top, bottom } = this.boundsOf(vertices);
    const all = this.boundsOf(this.everything);
    this.scale = this.scaleToFit(vertices);
    const middleX = withinNetwork((left + right) / 2, this.width, all.left, all.right, this.scale);
    const middleY = withinNetwork((top + bottom) / 2, this.height, all.top, all.bottom, this.scale);
    this.shiftX = this.width / 2 - middleX * this.scale;
    this.shiftY = this.height / 2 - middleY * this.scale;
    this.changed(vertices);
  }

  /**
   * @param {number} right
   * @param {number} down
   */
  pan(right, down) {
    this.shiftX += right;
    this.shiftY += down;
    this.changed(null);
  }

  /**
   * The point (x, y) of the screen stays where it is.
   * @param {number} factor
   */
  zoom(factor, x = this.width / 2, y = this.height / 2) {
    const scale = Math.min(4 * closestFit, Math.max(this.widestScale, this.scale * factor));
    this.shiftX = x - ((x - this.shiftX) * scale) / this.scale;
    this.shiftY = y - ((y - this.shiftY) * scale) / this.scale;
    this.scale = scale;
    this.changed(null);
  }

  /**
   * @param {number} x
   * @param {number} y
   * @param {number} slack How far outside its marker a vertex may be hit, in pixels.
   * @returns {number} The nearest vertex, or -1.
   */
  vertexAt(x, y, slack) {
    let nearest = -1;
    const reach = this.game.landscape ? 0.71 * this.scale : this.radius;
    let least = (reach + slack) ** 2;
    for (let vertex = 0; vertex < this.x.length; vertex++) {
      const square = (this.screenX(vertex) - x) ** 2 + (this.screenY(vertex) - y) ** 2;
      if (square < least) [nearest, least] = [vertex, square];
    }
    return nearest;
  }

  /** @param {number[] | null} fitted */
  changed(fitted) {
    this.fitted = fitted;
    this.version++;
    this.onChange();
  }
}
