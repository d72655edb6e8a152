// Attributes that React spells in camel case, and HTML or SVG in lower case or with `-` or `:`.
const JOINED =
  'accessKey allowFullScreen autoCapitalize autoComplete autoCorrect autoFocus autoPlay autoSave cellPadding ' +
  'cellSpacing charSet colSpan contentEditable contextMenu controlsList crossOrigin dateTime ' +
  'disablePictureInPicture disableRemotePlayback encType enterKeyHint fetchPriority formAction formEncType ' +
  'formMethod formNoValidate formTarget frameBorder hrefLang imageSizes imageSrcSet inputMode itemID itemProp ' +
  'itemRef itemScope itemType marginHeight marginWidth maxLength minLength noModule noValidate playsInline ' +
  'popoverTarget popoverTargetAction readOnly referrerPolicy rowSpan spellCheck srcDoc srcLang srcSet tabIndex ' +
  'useMap viewBox';
const SEPARATED =
  'acceptCharset httpEquiv alignmentBaseline baselineShift clipPath clipRule colorInterpolation ' +
  'colorInterpolationFilters colorProfile colorRendering dominantBaseline enableBackground fillOpacity fillRule ' +
  'floodColor floodOpacity fontFamily fontSize fontSizeAdjust fontStretch fontStyle fontVariant fontWeight ' +
  'imageRendering letterSpacing lightingColor markerEnd markerMid markerStart paintOrder pointerEvents ' +
  'shapeRendering stopColor stopOpacity strokeDasharray strokeDashoffset strokeLinecap strokeLinejoin ' +
  'strokeMiterlimit strokeOpacity strokeWidth textAnchor textDecoration textRendering transformOrigin unicodeBidi ' +
  'vectorEffect wordSpacing writingMode xlinkActuate xlinkArcrole xlinkHref xlinkRole xlinkShow xlinkTitle ' +
  'xlinkType xmlBase xmlLang xmlSpace xmlnsXlink';

let spellings: Map<string, string> | undefined;

/** The DOM's name for an attribute that React spells in its own way, and nothing for any other. */
export function domAttributeName(name: string): string | undefined {
  if (name === 'className' || name === 'htmlFor') return name === 'htmlFor' ? 'for' : 'class';
  if (` ${JOINED} `.includes(` ${name} `)) return name === 'viewBox' ? name : name.toLowerCase();
  if (!` ${SEPARATED} `.includes(` ${name} `)) return undefined;
  return name.replace(/[A-Z]/g, /^x(link|ml)/.test(name) ? ':$&' : '-$&').toLowerCase();
}

/** React's name for an HTML or SVG attribute: `for` is `htmlFor`, `stroke-width` is `strokeWidth`. */
export function reactAttributeName(name: string): string {
  spellings ??= new Map(`${JOINED} ${SEPARATED}`.split(' ').map((spelling) => [spelling.toLowerCase(), spelling]))
    .set('class', 'className')
    .set('for', 'htmlFor');
  return spellings.get(name.toLowerCase().replace(/\b[-:]\b/g, '')) ?? name;
}
