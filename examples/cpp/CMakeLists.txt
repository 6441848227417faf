cmake_minimum_required(VERSION 3.12)
project(config CXX)
set(CMAKE_CXX_STANDARD 17)

# Nothing here names yakka: it is the `bison` on PATH, or -DBISON_EXECUTABLE.
find_package(BISON 3.6 REQUIRED)
find_package(FLEX REQUIRED)

bison_target(parser parser.yy ${CMAKE_CURRENT_BINARY_DIR}/parser.cc)
flex_target(lexer lexer.ll ${CMAKE_CURRENT_BINARY_DIR}/lexer.cc)
add_flex_bison_dependency(lexer parser)

add_executable(config ${BISON_parser_OUTPUTS} ${FLEX_lexer_OUTPUTS})
target_include_directories(config PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
