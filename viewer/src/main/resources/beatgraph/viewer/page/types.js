/**
 * The shapes of the server's messages.
 *
 * @typedef {null | boolean | number | string | any[] | Record<string, any>} Written A JSON value.
 *
 * @typedef {object} Port
 * @property {string} name
 * @property {string} kind
 * @property {string} [help]
 * @property {Written} [default]
 * @property {string} [unit]
 * @property {number} [min]
 * @property {number} [max]
 * @property {number} [usualMin]
 * @property {number} [usualMax]
 * @property {boolean} [whole]
 * @property {boolean} [setting]
 * @property {boolean} [required]
 * @property {string[]} [choices]
 * @property {Port[]} [columns]
 *
 * @typedef {object} PortKind
 * @property {string} name
 * @property {string} view How its value is shown.
 * @property {string[]} fits The kinds of input that an output of this kind can be wired to.
 *
 * @typedef {{type: string, help: string, inputs: Port[], outputs: Port[]}} NodeType
 *
 * @typedef {object} GraphNode
 * @property {string} id
 * @property {string} type
 * @property {string} parent The node that holds it, or empty text.
 * @property {string} place Its file and line.
 * @property {string[]} [path] The keys that lead to it, if it can be edited.
 * @property {Record<string, Written>} written
 * @property {Port[]} [inputs] Given where they differ from its type's.
 * @property {Port[]} outputs
 * @property {string[]} rows The inputs that its card shows.
 * @property {number} holds How many nodes it holds.
 * @property {boolean} isOpen
 * @property {number} x
 * @property {number} y
 * @property {number} top The height above its first row.
 * @property {number} height
 *
 * @typedef {object} Wire
 * @property {string} from
 * @property {string} output
 * @property {string} to
 * @property {string} input
 * @property {string} kind
 * @property {number[]} points x and y in turn.
 * @property {string[]} [path] What to remove to cut it.
 *
 * @typedef {{place: string, message: string, isError: boolean, node: string}} Problem
 *
 * @typedef {object} Clip
 * @property {string} effect
 * @property {number} start
 * @property {number} end
 * @property {number} priority
 * @property {string} place
 * @property {string} sequence The same for the clips of one sequence.
 * @property {string} sequenceName
 * @property {number} sequencePriority
 * @property {number} sequenceEnd
 *
 * @typedef {object} Graph
 * @property {string} title
 * @property {Clip[]} clips
 * @property {number} duration 0 if it is endless.
 * @property {number[]} bars When each bar starts.
 * @property {number} sampleRate
 * @property {boolean} hasVideo
 * @property {boolean} isEditable
 * @property {boolean} isDirty
 * @property {boolean} canUndo
 * @property {boolean} canRedo
 * @property {GraphNode[]} nodes
 * @property {Wire[]} wires
 * @property {Problem[]} problems
 *
 * @typedef {object} Frame
 * @property {number} time
 * @property {number} beats
 * @property {number} music
 * @property {number} bpm
 * @property {number} beatsPerBar
 * @property {boolean} isPaused
 * @property {boolean} isLooping
 * @property {number} fill
 * @property {number} underruns
 * @property {number} frameMillis
 * @property {Record<string, number[] | undefined>} values
 *
 * @typedef {object} Picture
 * @property {"main" | "thumbnail" | "detail"} slot
 * @property {string} port
 * @property {number} width
 * @property {number} height
 * @property {boolean} isScene Whether it shows a 3D scene, which can be explored.
 * @property {{x: number, y: number, color: string[]}} [pixel]
 * @property {ArrayBuffer} payload
 *
 * @typedef {object} Score A tracker's song, laid out in beats.
 * @property {string} node
 * @property {number} loop The beats after which it starts again; 0 if it does not.
 * @property {Record<string, {header: string, rows: string[]}>} patterns
 * @property {{pattern: string, start: number, every: number, step: number, times: number}[]} runs
 *
 * @typedef {object} Costs Milliseconds for each frame or block, over the last half second.
 * @property {Record<string, [number, number]>} nodes In a frame, and in a block.
 * @property {Record<"frame" | "gpu" | "block", [number, number]>} budgets Spent, and allowed.
 *
 * @typedef {object} Events
 * @property {Costs} costs
 * @property {Score} score
 * @property {{types: NodeType[], kinds: PortKind[]}} catalogue
 * @property {Graph} graph
 * @property {Frame} frame
 * @property {Picture} image
 * @property {{port: string, payload: ArrayBuffer}} sound
 * @property {{port: string, notes: [number, number, number, number][]}} notes
 * @property {{port: string, until: number, values: number[]}} shape
 * @property {{id: string, refusal: string}} reply
 * @property {{text: string, isError?: boolean}} notice
 * @property {boolean} connection
 * @property {string} selection
 * @property {null} pins
 */
export {};
