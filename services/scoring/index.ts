import aras from './aras.js';
import aroman from './aroman.js';
import cocoso from './cocoso.js';
import codas from './codas.js';
import comet from './comet.js';
import copras from './copras.js';
import cradis from './cradis.js';
import edas from './edas.js';
import electreNet from './electre-net.js';
import ervd from './ervd.js';
import gra from './gra.js';
import lmaw from './lmaw.js';
import mabac from './mabac.js';
import macbeth from './macbeth.js';
import mairca from './mairca.js';
import mara from './mara.js';
import marcos from './marcos.js';
import maut from './maut.js';
import mooraRatio from './moora-ratio.js';
import mooraReference from './moora-reference.js';
import moosra from './moosra.js';
import multimoora from './multimoora.js';
import nonDominatedSorting from './non-dominated-sorting.js';
import ocra from './ocra.js';
import oreste from './oreste.js';
import piv from './piv.js';
import probid from './probid.js';
import profileMatching from './profile-matching.js';
import psi from './psi.js';
import rafsi from './rafsi.js';
import ram from './ram.js';
import regime from './regime.js';
import rim from './rim.js';
import rov from './rov.js';
import saw from './saw.js';
import seca from './seca.js';
import simus from './simus.js';
import spotis from './spotis.js';
import todim from './todim.js';
import topsis from './topsis.js';
import vikor from './vikor.js';
import waspas from './waspas.js';
import wisp from './wisp.js';
import wpm from './wpm.js';

export const scoring = [
  saw,
  wpm,
  waspas,
  topsis,
  vikor,
  aras,
  cocoso,
  codas,
  copras,
  edas,
  gra,
  lmaw,
  mabac,
  mairca,
  marcos,
  mooraRatio,
  mooraReference,
  moosra,
  ocra,
  piv,
  psi,
  rov,
  todim,
  nonDominatedSorting,
  electreNet,
  ram,
  cradis,
  spotis,
  maut,
  seca,
  profileMatching,
  multimoora,
  comet,
  oreste,
  regime,
  rafsi,
  rim,
  ervd,
  probid,
  wisp,
  aroman,
  mara,
  simus,
  macbeth,
] as const;
