#!/bin/sh
# Prints the grammar $1 with the edits of explain's first fix, or as it is if there is none.
yakka explain --format json "$1" > explained.json || exit 1
perl -MJSON::PP -0777 -e '
  open my $g, "<", $ARGV[0]; my $text = <$g>;
  open my $j, "<", "explained.json"; my $fix = decode_json(<$j>)->{groups}[0]{fix};
  substr($text, $_->{from}, $_->{to} - $_->{from}) = $_->{text} for reverse @{ $fix ? $fix->{edits} : [] };
  print $text' "$1"
