/** Built with DOM calls, never from markup, so that a Trusted Types policy has nothing to refuse. */
export function create<Tag extends keyof HTMLElementTagNameMap = "div">(
  className: string,
  parent: ParentNode,
  tag?: Tag,
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement((tag ?? "div") as Tag);
  node.className = className;
  parent.append(node);
  return node;
}
