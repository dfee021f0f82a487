/** A copy of the content of the element's `<template data-…>`. */
export function templateOf(host: Element, name: string): DocumentFragment | undefined {
  const template = host.querySelector<HTMLTemplateElement>(`template[data-${name}]`);
  return template?.content.cloneNode(true) as DocumentFragment | undefined;
}
