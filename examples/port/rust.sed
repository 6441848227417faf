s|^%start.*|&\
%parse-param {memory: \&mut [f64; 26]}|
s|{ } /\* TODO(port): printf.*|{ println!("{:.3}", $2) }|
s|{ } /\* TODO(port): memory.*|{ memory[$2 as usize] = $4 }|
s|{ todo!() } .*|{ memory[$1 as usize] }|
