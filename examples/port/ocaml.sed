s|^%start.*|&\
%{ let memory = Array.make 26 0. %}|
s|{ () } /\* TODO(port): printf.*|{ Printf.printf "%.3f\\n" $2 }|
s|{ () } /\* TODO(port): memory.*|{ memory.($2) <- $4 }|
s|{ failwith .*|{ memory.($1) }|
