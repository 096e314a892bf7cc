/** What the passes need to know of a dialect. Routines are named as in its system schema. */
export interface AnalysisRules {
  /** Each maps `name`, or `name(type,type)` for one overload, to what is known of the routine's result. */
  readonly routines: ReadonlyMap<string, NullBehavior>;
  /** The empty string is NULL, as in Oracle. */
  readonly emptyStringIsNull: boolean;
}

/** When a built-in routine gives NULL. Of one that has no behaviour, nothing is assumed. */
export type NullBehavior =
  /** Not even for NULL arguments: `count`, `concat`. */
  | 'never'
  /** Only when an argument is NULL; an aggregate also when it reads no row. */
  | 'if an argument is'
  /** Only when the first argument is NULL: `format`, `concat_ws`. */
  | 'if the first is'
  /** Only when all arguments are NULL: `array_cat`. */
  | 'if all are'
  /** An aggregate that keeps NULL inputs, and so gives NULL only for no rows: `array_agg`. */
  | 'if no rows'
  /** An exception to the entry of its name. */
  | 'maybe';
