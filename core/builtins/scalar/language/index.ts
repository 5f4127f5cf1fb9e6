export {
  detectCharset,
  detectLanguage,
  detectLanguageMixed,
  detectLanguageUnknown,
  detectProgrammingLanguage,
} from "./detection.ts";
export { detectTonality, lemmatize, stem, synonyms } from "./words.ts";
