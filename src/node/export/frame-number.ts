/** Where a frame's number goes in a file's name: `%d`, or `%04d` for at least four digits. */
export const FRAME_NUMBER = /%(0\d{1,2})?d/;
