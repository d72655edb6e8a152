// The attributes that React's types allow on each HTML element. Vue's type check lets any other pass; JSX's does not.
import { isHTMLTag } from '@vue/shared';

const ON_ANY =
  'defaultChecked defaultValue suppressContentEditableWarning suppressHydrationWarning accessKey ' +
  'autoCapitalize autoFocus className contentEditable contextMenu dir draggable enterKeyHint hidden id ' +
  'lang nonce slot spellCheck style tabIndex title translate radioGroup role about content datatype ' +
  'inlist prefix property rel resource rev typeof vocab autoCorrect autoSave color itemProp itemScope ' +
  'itemType itemID itemRef results security unselectable popover popoverTargetAction popoverTarget ' +
  'inert inputMode is exportparts part';

const BY_TAG: Record<string, string> = {
  a: 'download href hrefLang media ping target type referrerPolicy',
  audio: 'autoPlay controls controlsList crossOrigin loop mediaGroup muted playsInline preload src',
  base: 'href target',
  blockquote: 'cite',
  button: 'disabled form formAction formEncType formMethod formNoValidate formTarget name type value',
  canvas: 'height width',
  col: 'span width',
  colgroup: 'span',
  data: 'value',
  del: 'cite dateTime',
  details: 'open name',
  dialog: 'closedby open',
  embed: 'height src type width',
  fieldset: 'disabled form name',
  form: 'acceptCharset action autoComplete encType method name noValidate target',
  html: 'manifest',
  iframe:
    'allow allowFullScreen allowTransparency frameBorder height loading marginHeight marginWidth name ' +
    'referrerPolicy sandbox scrolling seamless src srcDoc width',
  img: 'alt crossOrigin decoding fetchPriority height loading referrerPolicy sizes src srcSet useMap width',
  input:
    'accept alt autoComplete capture checked disabled form formAction formEncType formMethod ' +
    'formNoValidate formTarget height list max maxLength min minLength multiple name pattern placeholder ' +
    'readOnly required size src step type value webkitdirectory width',
  ins: 'cite dateTime',
  label: 'form htmlFor',
  li: 'value',
  link:
    'as blocking crossOrigin fetchPriority href hrefLang integrity media imageSrcSet imageSizes ' +
    'referrerPolicy sizes type charSet precedence',
  map: 'name',
  menu: 'type',
  meta: 'charSet content httpEquiv media name',
  meter: 'form high low max min optimum value',
  object: 'classID data form height name type useMap width wmode',
  ol: 'reversed start type',
  optgroup: 'disabled label',
  option: 'disabled label selected value',
  output: 'form htmlFor name',
  progress: 'max value',
  q: 'cite',
  slot: 'name',
  script: 'async blocking charSet crossOrigin defer fetchPriority integrity noModule referrerPolicy src type',
  select: 'autoComplete disabled form multiple name required size value',
  source: 'height media sizes src srcSet type width',
  style: 'blocking media scoped type href precedence',
  table: 'align bgcolor border cellPadding cellSpacing frame rules summary width',
  td: 'align colSpan headers rowSpan scope abbr height width valign',
  textarea:
    'autoComplete cols dirName disabled form maxLength minLength name placeholder readOnly required rows ' +
    'value wrap',
  th: 'align colSpan headers rowSpan scope abbr',
  time: 'dateTime',
  track: 'default kind label src srcLang',
  video:
    'height playsInline poster width disablePictureInPicture disableRemotePlayback autoPlay controls ' +
    'controlsList crossOrigin loop mediaGroup muted playsInline preload src',
};

export const isTypedAttribute = (tag: string, name: string): boolean =>
  !isHTMLTag(tag) ||
  /-|^(key|ref|children|dangerouslySetInnerHTML|on[A-Z].*)$/.test(name) ||
  ` ${ON_ANY} ${BY_TAG[tag] ?? ''} `.includes(` ${name} `);
