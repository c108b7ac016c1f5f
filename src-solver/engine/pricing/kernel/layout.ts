// What the kernel and its host agree on. This file is both AssemblyScript and TypeScript.

// A graph image starts with these 32-bit words. Those named *_AT hold a byte offset from the image's start.
export const IMAGE_VERTICES = 0
export const IMAGE_SETS = 1
export const IMAGE_VECTORS = 2
export const IMAGE_SYMMETRIC = 3
export const IMAGE_VERTEX_SETS_AT = 4
export const IMAGE_OPPOSITE_AT = 5
export const IMAGE_NEIGHBOURS_AT = 6
export const IMAGE_POSITIONS_AT = 7
export const IMAGE_JOIN_LIMIT_AT = 8
export const IMAGE_DIRECTIONS_AT = 9
/** The widest window of the second resource. */
export const IMAGE_SECOND_RANGE = 10
/** 0, PAID_DURATION or LIMITED_DURATION; see duration.ts. */
export const IMAGE_DURATION = 11
/** A double. */
export const IMAGE_WAITING_COST = 12
/** The sets from this one on may be visited again. */
export const IMAGE_ELEMENTARY_SETS = 14
/** Which of the first two resources of a timed graph is time. */
export const IMAGE_TIME_LANE = 15
export const IMAGE_TOKENS = 16
export const IMAGE_HEADER_WORDS = 20

export const PAID_DURATION = 1
export const LIMITED_DURATION = 2

// Each direction: these words. Backward resources are negated, so both directions only ever grow.
export const DIRECTION_START = 0
export const DIRECTION_END = 1
export const DIRECTION_LOWEST = 2
export const DIRECTION_HIGHEST = 3
export const DIRECTION_START_RESOURCES_AT = 4
/** One offset per vertex and a last one: where the records of its outgoing arcs begin. */
export const DIRECTION_ARCS_AT = 5
/** No path waits beyond this. */
export const DIRECTION_LAST_OPENING = 6
/** A path that starts this late cannot last too long. */
export const DIRECTION_SAFE_START = 7
export const DIRECTION_TOKEN_STEPS_AT = 8
export const DIRECTION_DEADLINES_AT = 9
export const DIRECTION_WORDS = 10

// An arc record, in bytes. A vertex lists its arcs by falling ARC_LATEST.
export const ARC_HEAD = 0
export const ARC_ID = 4
/** The bit of the tail's ng-memory that forbids the head. */
export const ARC_FORBID = 8
/** The bits of the tail's ng-memory that the head remembers. */
export const ARC_KEEP = 12
export const ARC_COST = 16
/** The most first resource with which a label can take the arc. */
export const ARC_LATEST = 24
/** The arc this record stands for when it is used by the second half of a path. */
export const ARC_SECOND_HALF_ID = 28
/** For every four resources: consumption, then lower and upper limits at the head. */
export const ARC_RESOURCES = 32
export const ARC_VECTOR_BYTES = 48

/** An ng-neighbourhood has this many slots; slot 0 is the set itself. */
export const NEIGHBOUR_SLOTS = 32
export const NEVER_USED = 0x7fffffff

export const STAGE_ONE_PER_BUCKET = 0
export const STAGE_RESOURCES_ONLY = 1
export const STAGE_EXACT = 2
/** Like the exact stage, but lenient about the second resource and blind to the longest duration. */
export const STAGE_LENIENT = 3

// An entry of a sparse column, in bytes: its value as a double, then its row.
export const ENTRY_ROW = 8
export const ENTRY_BYTES = 16
