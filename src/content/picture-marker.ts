/** Stands for a pasted picture in a text that cannot hold one. It has no words, since it is saved in any language. */
export const pictureMarker = (name: string): string => `[${`🖼 ${name}`.trim()}]`;

/** The markers that a text still has. */
export const pictureMarkersIn = (text: string): string[] => text.match(/\[🖼[^[\]]*\]?/gu) ?? [];
