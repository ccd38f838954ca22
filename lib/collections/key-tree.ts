import { splitTop } from '../text/canonical.js';

class Branch {
  key: string | undefined;
  children: Map<string, Branch> | undefined;
}

/** The route to a key: its topmost ancestor (`/`, `.` or a run of `..`), then each name. */
function stepsOf(key: string): string[] {
  const [top, names] = splitTop(key);
  return names === '.' ? [top] : [top, ...names.split('/')];
}

/** Canonical texts arranged by arc. Nothing recurses, since a key may have tens of thousands of arcs. */
export class KeyTree {
  readonly #root = new Branch();

  constructor(keys: Iterable<string>) {
    for (const key of keys) this.add(key);
  }

  add(key: string): void {
    let branch = this.#root;
    for (const step of stepsOf(key)) {
      const children = (branch.children ??= new Map<string, Branch>());
      let child = children.get(step);
      if (child === undefined) children.set(step, (child = new Branch()));
      branch = child;
    }
    branch.key = key;
  }

  delete(key: string): void {
    const steps = stepsOf(key);
    const trail = this.#follow(steps);
    let branch = trail[steps.length];
    if (branch?.key === undefined) return;
    branch.key = undefined;
    // Pruning gives memory back, and spares `under` from visiting dead ends.
    for (const step of steps.reverse()) {
      if (branch.key !== undefined || branch.children !== undefined) return;
      trail.pop();
      branch = trail.at(-1) ?? this.#root;
      branch.children?.delete(step);
      if (branch.children?.size === 0) branch.children = undefined;
    }
  }

  clear(): void {
    this.#root.children = undefined;
  }

  closest(key: string): string | undefined {
    return this.#follow(stepsOf(key)).reduce<string | undefined>((found, branch) => branch.key ?? found, undefined);
  }

  /** The keys at or below `directory`, in no set order. */
  under(directory: string): string[] {
    const steps = stepsOf(directory);
    const pending = this.#follow(steps).slice(steps.length);
    const keys: string[] = [];
    for (let branch = pending.pop(); branch !== undefined; branch = pending.pop()) {
      if (branch.key !== undefined) keys.push(branch.key);
      branch.children?.forEach((child) => pending.push(child));
    }
    return keys;
  }

  /** The root, then one branch a step, as far as they exist. */
  #follow(steps: readonly string[]): Branch[] {
    const trail: Branch[] = [];
    for (let branch: Branch | undefined = this.#root; branch !== undefined;) {
      const step = steps[trail.length];
      trail.push(branch);
      branch = step === undefined ? undefined : branch.children?.get(step);
    }
    return trail;
  }
}
