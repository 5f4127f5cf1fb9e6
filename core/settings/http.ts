/** Settings that shape an HTTP response, and never what it says. */
import { amount, flag } from "./setting.ts";

export const httpSettings = {
  /** Off, unlike ClickHouse's, because `fetch` asks for compression even where it only costs time. */
  enable_http_compression: flag(false),
  http_zlib_compression_level: amount(3),
  http_native_compression_disable_checksumming_on_decompress: flag(false),
  http_wait_end_of_query: flag(false),
  /** How much of a result is held back before its status is sent. 0 means a mebibyte. */
  http_response_buffer_size: amount(0),
  send_progress_in_http_headers: flag(false),
};
