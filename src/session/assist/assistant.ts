import type { Block } from '../blocks.js';
import type { Session } from '../session.js';
import type { Completion } from './completion.js';

/** Helps with input that has not been run yet. It never changes the session. Offsets count UTF-16 units. */
export interface Assistant {
  complete(text: string, cursor: number): Completion;
  /** The type at the cursor, or the definition of the object there. Empty when there is nothing to say. */
  inspect(text: string, cursor: number): Promise<readonly Block[]>;
}

export declare function createAssistant(session: Session): Promise<Assistant>;
