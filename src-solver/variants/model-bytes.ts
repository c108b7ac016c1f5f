/** What an engine needs for one leg of one graph, in its model, its kernel image and their copies. */
export const BYTES_PER_LEG = 600
