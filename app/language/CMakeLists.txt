pugmark_library(language SOURCES language.cpp PUBLIC pugmark_base PRIVATE pugmark_translations)
