// Small drawings, each 200 by 200, in the manner of the programs that people export SVG from.
import { quartersUrl } from './pixels.js';

export const file = (content, attributes = 'width="200" height="200"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ${attributes}>${content}</svg>`;

const STOPS = '<stop stop-color="gold"/><stop offset="1" stop-color="navy" stop-opacity=".6"/>';

/** One for each feature. */
export const FEATURES = {
  'shapes in units': `<rect x="1cm" y="5%" width="3em" height="30pt" rx="9" ry="4" fill="teal"/>
    <circle cx="70%" cy="40" r="20" fill="none" stroke="red" stroke-width="6" stroke-dasharray="9 3"/>
    <ellipse cx="50" cy="120" rx="30" ry="12"/><line x1="9" y1="190" x2="190" y2="160" stroke="blue"/>
    <polyline points="100,100 140,140 180,100" fill="gold" stroke="black"/><polygon points="9 150 40 150 20 180"/>
    <path d="M90 80h0M110 80z" stroke="green" stroke-width="12" stroke-linecap="round"/>`,
  transforms: `<g transform="rotate(20 100 100) skewX(15)"><rect x="60" y="40" width="70" height="30" transform="scale(1 -1) translate(0 -120)"/></g>
    <rect x="20" y="130" width="60" height="30" fill="red" style="transform:rotate(30deg);transform-box:fill-box;transform-origin:center"/>`,
  'use, symbols and nested viewports': `<symbol id="s" viewBox="0 0 10 10"><circle cx="5" cy="5" r="6"/></symbol>
    <use href="#s" x="10" y="10" width="60" height="60" fill="red"/><use xlink:href="#s" x="90" width="100" height="50" color="teal" fill="currentColor"/>
    <svg y="100" width="100" height="60" viewBox="0 0 10 10" preserveAspectRatio="xMaxYMin slice"><circle cx="5" cy="5" r="5"/></svg>`,
  stylesheets: `<style>:root { --ink: teal } rect { fill: var(--ink) } g > .a { fill: red !important; r: 30px } @media print { rect { fill: blue } }</style>
    <rect width="90" height="90" fill="gold"/><g><circle class="a" cx="140" cy="140" r="5" style="fill:blue"/></g>`,
  gradients: `<linearGradient id="a" gradientUnits="userSpaceOnUse" x1="20" x2="60" spreadMethod="reflect" gradientTransform="skewX(30)">${STOPS}</linearGradient>
    <radialGradient id="b" fx=".3" fy=".4" fr=".1" gradientTransform="rotate(20) scale(1 .6)">${STOPS}</radialGradient>
    <rect x="10" y="10" width="180" height="50" fill="url(#a)"/><path d="M10 80H190" stroke="url(#a)" stroke-width="14"/>
    <ellipse cx="100" cy="145" rx="80" ry="45" fill="url(#b)"/>`,
  patterns: `<pattern id="p" width="20" height="20" patternUnits="userSpaceOnUse"><rect width="10" height="20" fill="teal"/></pattern>
    <rect x="20" y="20" width="160" height="60" fill="url(#p)"/><rect x="30" y="110" width="140" height="60" fill="gold" stroke="url(#p)" stroke-width="20"/>`,
  clips: `<clipPath id="one"><circle cx="50" cy="50" r="40"/></clipPath>
    <clipPath id="two" clipPathUnits="objectBoundingBox"><rect width=".6" height=".6" fill="none"/><rect x=".4" y=".4" width=".6" height=".6"/></clipPath>
    <rect x="20" y="20" width="90" height="50" clip-path="url(#one)"/><g clip-path="url(#two)"><rect x="100" y="100" width="80" height="80" fill="red"/></g>`,
  masks: `<linearGradient id="g"><stop stop-color="#fff"/><stop offset="1"/></linearGradient>
    <mask id="m"><rect width="200" height="200" fill="url(#g)"/><circle cx="60" cy="60" r="20"/></mask>
    <g mask="url(#m)" opacity=".8"><rect x="20" y="20" width="160" height="80" fill="red"/><rect x="20" y="110" width="160" height="60" fill="blue"/></g>`,
  markers: `<marker id="m" viewBox="0 0 10 10" refX="5" refY="5" markerWidth="5" markerHeight="5" orient="auto-start-reverse"><path d="M0 0 10 5 0 10z" fill="context-stroke"/></marker>
    <path d="M30 30h90a40 40 0 0 1 0 80L40 170" fill="none" stroke="teal" stroke-width="4" style="marker:url(#m)"/>`,
  'blending, paint order and mitres': `<rect width="100" height="100" fill="gold"/><circle cx="100" cy="70" r="50" fill="cyan" style="mix-blend-mode:multiply"/>
    <path d="M20 140 120 150 20 160z" fill="white" stroke="red" stroke-width="10" stroke-miterlimit="20" paint-order="stroke"/>`,
  images: `<image href="${quartersUrl(80, 40)}" x="10" y="10" width="80" height="80" preserveAspectRatio="xMinYMax"/>
    <image href="${quartersUrl(160, 80)}" x="110" y="110" width="80" height="80" preserveAspectRatio="xMaxYMid slice"/>`,
  filters: `<filter id="b"><feGaussianBlur stdDeviation="3"/></filter><filter id="s" width="2" height="2"><feDropShadow dx="9" dy="6" flood-color="red"/></filter>
    <rect x="10" y="10" width="100" height="100" filter="url(#b)"/><rect x="120" y="120" width="50" height="50" fill="teal" filter="url(#s)"/>`,
};

export const TEXT = `<g font-family="sans-serif" font-size="24">
  <text x="100" y="30" text-anchor="middle">  Two
    words </text><text x="10" y="60" dy=".5em">A <tspan fill="red" font-weight="bold">red</tspan> one<tspan x="10" dy="30">below</tspan></text>
  <text x="190" y="140" text-anchor="end" dominant-baseline="middle">End</text><text x="10 40 70" y="190" rotate="20">abc</text></g>`;

const HARD_ALPHA = '0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 127 0';

/** Whole files, with the preambles and habits of each program. */
export const PROGRAMS = {
  Figma: file(
    `<g clip-path="url(#clip0_1_2)"><rect width="200" height="200" fill="#F5F5F5"/>
    <g filter="url(#filter0_d_1_2)"><rect x="30" y="20" width="140" height="60" rx="12" fill="url(#paint0_radial_1_2)"/></g>
    <mask id="mask0_1_2" style="mask-type:alpha" maskUnits="userSpaceOnUse" x="20" y="110" width="80" height="80"><circle cx="60" cy="150" r="40" fill="#D9D9D9"/></mask>
    <g mask="url(#mask0_1_2)"><path fill-rule="evenodd" clip-rule="evenodd" d="M0 100H90V200H0V100ZM50 140H70V160H50V140Z" fill="#7B61FF"/></g>
    <rect x="120" y="120" width="100" height="50" fill="url(#pattern0_1_2)"/></g>
    <defs><filter id="filter0_d_1_2" x="18" y="14" width="164" height="84" filterUnits="userSpaceOnUse" color-interpolation-filters="sRGB">
    <feFlood flood-opacity="0" result="BackgroundImageFix"/><feColorMatrix in="SourceAlpha" type="matrix" values="${HARD_ALPHA}" result="hardAlpha"/>
    <feOffset dy="6"/><feGaussianBlur stdDeviation="4"/><feComposite in2="hardAlpha" operator="out"/>
    <feColorMatrix type="matrix" values="0 0 0 0 0.2 0 0 0 0 0 0 0 0 0 0.5 0 0 0 0.5 0"/>
    <feBlend mode="normal" in2="BackgroundImageFix" result="effect1_dropShadow_1_2"/><feBlend mode="normal" in="SourceGraphic" in2="effect1_dropShadow_1_2" result="shape"/></filter>
    <radialGradient id="paint0_radial_1_2" cx="0" cy="0" r="1" gradientUnits="userSpaceOnUse" gradientTransform="translate(100 50) rotate(70) scale(30 70)"><stop stop-color="#FFCD29"/><stop offset="1" stop-color="#F24822"/></radialGradient>
    <pattern id="pattern0_1_2" patternContentUnits="objectBoundingBox" width="1" height="1"><use xlink:href="#image0_1_2" transform="scale(0.01 0.02)"/></pattern>
    <clipPath id="clip0_1_2"><rect width="200" height="200" fill="white"/></clipPath>
    <image id="image0_1_2" width="100" height="50" xlink:href="${quartersUrl(100, 50)}"/></defs>`,
    'width="200" height="200" viewBox="0 0 200 200" fill="none"',
  ),
  Inkscape: `<?xml version="1.0" encoding="UTF-8" standalone="no"?>\n<!-- A comment -->\n${file(
    `<sodipodi:namedview id="namedview1" pagecolor="#ffffff"><inkscape:page x="0"/></sodipodi:namedview>
    <defs id="defs1"><linearGradient id="stops" inkscape:collect="always"><stop style="stop-color:#008080;stop-opacity:1;" offset="0"/><stop style="stop-color:#ffcc00;stop-opacity:1" offset="1"/></linearGradient>
    <linearGradient xlink:href="#stops" id="placed" x1="5" y1="250" x2="45" y2="260" gradientUnits="userSpaceOnUse"/>
    <filter style="color-interpolation-filters:sRGB" inkscape:label="Drop Shadow" id="shadow" x="-0.3" y="-0.3" width="1.7" height="1.9">
    <feFlood result="flood" in="SourceGraphic" flood-opacity="0.5" flood-color="rgb(0,0,0)"/><feGaussianBlur result="blur" in="SourceGraphic" stdDeviation="1"/>
    <feOffset result="offset" in="blur" dx="2" dy="2"/><feComposite result="comp1" operator="in" in="flood" in2="offset"/><feComposite result="comp2" operator="over" in="SourceGraphic" in2="comp1"/></filter></defs>
    <g inkscape:groupmode="layer" id="layer1" transform="translate(0,-244)">
    <rect style="fill:url(#placed);fill-opacity:1;stroke:#000000;stroke-width:0.8;stroke-dasharray:none;paint-order:markers fill stroke;filter:url(#shadow);-inkscape-stroke:none" width="36" height="16" x="6" y="250" ry="3"/>
    <path style="opacity:0.6;fill:#d40000" sodipodi:type="star" d="m 26,272 4,9 9,1 -7,6 2,7 -8,-4 -8,4 2,-7 -7,-6 9,-1 z"/></g>
    <g id="layer2" style="display:none"><rect width="50" height="50"/></g>`,
    `width="52.916666mm" height="52.916666mm" viewBox="0 0 52.916666 52.916666"
    xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" xmlns:sodipodi="http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd"`,
  )}`,
  Illustrator: `<?xml version="1.0" encoding="utf-8"?>
    <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "http://www.w3.org/Graphics/SVG/1.1/DTD/svg11.dtd" [
      <!ENTITY ns_svg "http://www.w3.org/2000/svg"><!ENTITY ns_ai "http://ns.adobe.com/AdobeIllustrator/10.0/">
      <!ENTITY st9 "fill:#29ABE2;">
    ]>
    <svg version="1.1" id="Layer_1" xmlns="&ns_svg;" xmlns:i="&ns_ai;" xmlns:xlink="http://www.w3.org/1999/xlink" x="0px" y="0px"
      width="200px" height="200px" viewBox="0 0 100 100" style="enable-background:new 0 0 100 100;" xml:space="preserve">
    <style type="text/css"><![CDATA[ .st0{clip-path:url(#SVGID_2_);fill:url(#SVGID_3_);} .st1{fill:none;stroke:#000000;stroke-width:3;stroke-miterlimit:10;} ]]></style>
    <switch><foreignObject requiredExtensions="&ns_ai;" x="0" y="0" width="1" height="1"><i:aipgfRef xlink:href="#adobe_illustrator_pgf"/></foreignObject>
    <g i:extraneous="self"><defs><circle id="SVGID_1_" cx="35" cy="35" r="28"/></defs>
    <clipPath id="SVGID_2_"><use xlink:href="#SVGID_1_" style="overflow:visible;"/></clipPath>
    <linearGradient id="SVGID_3_" gradientUnits="userSpaceOnUse" x1="0" y1="50" x2="60" y2="70" gradientTransform="matrix(1 0 0 -1 0 102)"><stop offset="0" style="stop-color:#FFFF00"/><stop offset="1" style="stop-color:#ED1C24"/></linearGradient>
    <rect class="st0" width="55" height="70"/><polyline class="st1" points="10,90 70,80 10,74 "/><path style="&st9;" d="M70,20c9-9,18,0,18,9s-9,27-18,27V20z"/></g></switch>
    <i:aipgf id="adobe_illustrator_pgf">eJzs</i:aipgf></svg>`,
};
