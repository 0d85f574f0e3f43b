/** What starts each line of a comment or a quotation, in any language. It is the source of a pattern. */
export const COMMENT_MARK = String.raw`(?:\/\/[/!]?|[#*;%>!]+|--+)`;
