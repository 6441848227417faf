project('sum', 'c')
bison = generator(
  find_program('bison', version: '>= 3.6'),
  output: ['@BASENAME@.c', '@BASENAME@.h'],
  arguments: ['@INPUT@', '--output=@OUTPUT0@', '--defines=@OUTPUT1@'],
)
executable('sum', 'main.c', bison.process('sum.y'))
