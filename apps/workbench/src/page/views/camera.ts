import { select, type Selection } from "d3-selection";
import { zoom, zoomIdentity, zoomTransform, type D3ZoomEvent } from "d3-zoom";

const padding = 12;
const largestFit = 1.6;

/** Pans and zooms a drawing within its frame. */
export class Camera {
  readonly #frame: HTMLElement;
  readonly #selection: Selection<HTMLElement, unknown, null, undefined>;
  readonly #zoom = zoom<HTMLElement, unknown>().scaleExtent([0.01, 8]).clickDistance(4);
  readonly #resizes = new ResizeObserver(() => this.#isUntouched && this.#open());
  #svg: SVGSVGElement | undefined;
  /** Until the user moves the view, it follows the size of the frame. */
  #isUntouched = true;

  constructor(frame: HTMLElement) {
    this.#frame = frame;
    this.#zoom.on("zoom", ({ transform: { x, y, k } }: D3ZoomEvent<HTMLElement, unknown>) => {
      this.#isUntouched = false;
      this.#svg?.style.setProperty("transform", `translate(${x}px, ${y}px) scale(${k})`);
    });
    this.#selection = select(frame).call(this.#zoom).on("dblclick.zoom", null);
    this.#resizes.observe(frame);
  }

  dispose(): void {
    this.#resizes.disconnect();
  }

  show(svg: SVGSVGElement | undefined): void {
    this.#svg = svg;
    this.#frame.replaceChildren(...(svg ? [svg] : []));
    this.#open();
  }

  /** Shows all of the drawing. */
  fit(): void {
    if (!this.#svg) return;
    const { width, height } = this.#svg.viewBox.baseVal;
    const { clientWidth, clientHeight } = this.#frame;
    const [across, down] = [clientWidth - 2 * padding, clientHeight - 2 * padding];
    const scale = Math.min(across / width, down / height, largestFit);
    const [x, y] = [(clientWidth - width * scale) / 2, (clientHeight - height * scale) / 2];
    this.#zoom.transform(this.#selection, zoomIdentity.translate(x, y).scale(scale));
  }

  zoomBy(factor: number): void {
    this.#zoom.scaleBy(this.#selection, factor);
  }

  /** Moves the view by pixels of the screen. */
  pan(right: number, down: number): void {
    const { k } = zoomTransform(this.#frame);
    this.#zoom.translateBy(this.#selection, -right / k, -down / k);
  }

  /** Centres an element of the drawing, unless it is in view. */
  reveal(element: Element): void {
    const [box, view] = [element.getBoundingClientRect(), this.#frame.getBoundingClientRect()];
    const fitsAcross = box.left >= view.left && box.right <= view.right;
    if (fitsAcross && box.top >= view.top && box.bottom <= view.bottom) return;
    this.pan(
      (box.left + box.right - view.left - view.right) / 2,
      (box.top + box.bottom - view.top - view.bottom) / 2,
    );
  }

  #open(): void {
    this.fit();
    this.#isUntouched = true;
  }
}
