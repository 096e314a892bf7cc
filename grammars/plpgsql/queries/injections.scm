([(sql) (sql_statement)] @injection.content
  (#set! injection.language "postgres")
  (#set! injection.include-children))
