// Draws trees side by side, with all their leaves on one line.

import { data } from "./data.js";
import { svg } from "./dom.js";
import { BOX_HEIGHT, boxWidth, canvas, labelBox, symbolBox } from "./drawing.js";

/**
 * @typedef {import("./parser.js").TreeNode} TreeNode
 * @typedef {{ node: TreeNode | string, parts: Placed[], width: number, height: number }} Placed
 */

/** Of a larger forest, the top is drawn. That also bounds the recursion below. */
const MOST_NODES = 600;
const LEVEL_HEIGHT = 44;
const SIBLING_GAP = 8;

/** @param {TreeNode[]} roots The nodes whose children fit. */
function openNodes(roots) {
  /** @type {Set<TreeNode>} */
  const open = new Set();
  const queue = [...roots];
  for (const node of queue) {
    if (node.children && queue.length + node.children.length <= MOST_NODES) {
      open.add(node);
      queue.push(...node.children);
    }
  }
  return open;
}

/** @param {Placed[]} trees */
const totalWidth = (trees) => trees.reduce((sum, tree) => sum + tree.width, 0);

/** @param {TreeNode | string} node @param {Set<TreeNode>} open @returns {Placed} */
function measured(node, open) {
  if (typeof node === "string") {
    return { node, parts: [], width: boxWidth(node) + SIBLING_GAP, height: 0 };
  }
  const shown = !node.children ? [] : !open.has(node) ? ["…"] : node.children;
  const parts = (node.children?.length === 0 ? ["ε"] : shown).map((it) => measured(it, open));
  const width = Math.max(boxWidth(data.symbols[node.symbol]) + SIBLING_GAP, totalWidth(parts));
  return { node, parts, width, height: Math.max(0, ...parts.map((part) => part.height + 1)) };
}

/** @param {string} label @param {TreeNode[]} roots @param {TreeNode} [marked] With its edges. */
export function forest(label, roots, marked) {
  const open = openNodes(roots);
  const trees = roots.map((root) => measured(root, open));
  const top = Math.max(0, ...trees.map((tree) => tree.height));
  const [edges, boxes] = [svg("g"), svg("g")];
  /** @param {Placed[]} row @param {number} left @returns {{ x: number, y: number }[]} */
  const drawRow = (row, left) =>
    row.map(({ node, parts, width, height }) => {
      const ends = drawRow(parts, left + (width - totalWidth(parts)) / 2);
      const [own, middle] = [measured(node, new Set()), left + width / 2];
      const room = (width - own.width) / 2;
      const over = ends.length > 0 ? (ends[0].x + ends[ends.length - 1].x) / 2 : middle;
      const x = Math.min(Math.max(over, middle - room), middle + room);
      const y = (top - height) * LEVEL_HEIGHT + BOX_HEIGHT / 2;
      const mark = node === marked ? "marked" : "";
      const [from, to] = [y + BOX_HEIGHT / 2, y + LEVEL_HEIGHT - BOX_HEIGHT / 2];
      for (const end of ends) {
        const d = `M${x} ${from}C${x} ${to - 6} ${end.x} ${from + 6} ${end.x} ${to}V${end.y}`;
        edges.append(svg("path", { class: `rail ${mark}`, d }));
      }
      const isSymbol = typeof node !== "string";
      boxes.append(isSymbol ? symbolBox(node.symbol, x, y, mark) : labelBox(node, x, y, "omitted"));
      left += width;
      return { x, y: y - BOX_HEIGHT / 2 };
    });
  drawRow(trees, 0);
  return canvas(label, totalWidth(trees), top * LEVEL_HEIGHT + BOX_HEIGHT, edges, boxes);
}
