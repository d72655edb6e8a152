// Why a component stays on the runtime. docs/plain.md has a section for each.
export type Reason =
  | 'callers'
  | 'attributes'
  | 'props'
  | 'slots'
  | 'reactive-read'
  | 'state'
  | 'stale-read'
  | 'computed'
  | 'timing'
  | 'setup'
  | 'field'
  | 'binding'
  | 'instance'
  | 'errors'
  | 'vue-component'
  | 'helper';

const BY_EXPORT: [RegExp, Reason][] = [
  [/^(cx|css|display|text|each|keyOf|Lazy|Dynamic|Transition(Group)?|KeepAlive|Teleport|Suspense|[A-Z]\w+)$/, 'helper'],
  [/^(use)?[wW]atch|^nextTick$|^(use|on)(Before\w+|Mounted|Unmounted|Updated|(De)?[aA]ctivated|AsyncSetup)$/, 'timing'],
  [/^(model|bindValue|domProps|useModel)$/, 'field'],
  [
    /^(listen(ers)?|native|show|directive|attach|autofocus|templateRef|refList|useTemplateRef|with(Keys|Modifiers))$/,
    'binding',
  ],
  [/^(mergeProps|elementProps|toHandlers|useAttrs)$/, 'attributes'],
  [/^(useSlots|slotted|renderSlot)$/, 'slots'],
  [/^(useEmit|useProps|useDefaults|toRefs?)$/, 'props'],
  [/^(resolve\w*Component|h)$/, 'vue-component'],
  [/^(use)?[cC]omputed$/, 'computed'],
  [/^use(Setup|Snapshot|Stable|Once)$/, 'setup'],
  [/Ref$|^(un)?ref$|[rR]eactive$|[rR]eadonly$|^to(Value|Raw)$/, 'state'],
];

/** The reason that goes with needing one of the runtime's exports. */
export const reasonForExport = (name: string): Reason =>
  BY_EXPORT.find(([names]) => names.test(name))?.[1] ?? 'instance';
