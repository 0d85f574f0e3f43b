/** What starts each line of a comment or a quotation, in any language. */
export const COMMENT_MARK = String.raw`(?:\/\/[/!]?|[#*;%>!]+|--)`;
