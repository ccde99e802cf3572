//! Quotes and decimal marks.

use super::running::*;

fn outcomes(table: &str) -> Vec<String> {
    ScheduleRun::of(table.as_bytes()).outcomes()
}

#[test]
fn a_quote_never_swallows_rows() {
    let expected = outcomes("id,live\nB1,10\nB2,10\nB3,60\nB4,60\n");
    for table in [
        "id,live,remark\nB1,10,office\nB2,10,\"\nB3,60,store\nB4,60,store\n",
        "id,live,remark\nB1,10,office\nB2,10,\"\nB3,60,store\nB4,60,\"\n",
        "id,live,remark\nB1,10,office\nB2,\",\"\nB3,60,store\nB4,\",\"",
        "id,live,remark\nB1,10,\"office\nB2,10,x\nB3,60,\"store, cold\"\nB4,60,x\n",
        "id,live,remark\nB1,10,\"office\nB2,10,pipe 6\"\nB3,60,\"a\nB4,60,b",
        "id,remark,live\nB1,\"a,10\nB2,b,10\nB3,6\",60\nB4,c,60",
        // These quotes are closed, around cells of several lines.
        "id,\"live\n(kN/m)\",remark\nB1,10,\"one, two\nthree, four, five\"\nB2,10,\"a \"\"b\"\"\n\nc\"\nB3,60,\nB4,60,",
    ] {
        assert_eq!(outcomes(table), expected, "{table}");
    }
    assert!(outcomes("id,spans,live\nB1,\"6,7\n")[0].contains("never closed"));
}

#[test]
fn a_point_before_three_digits() {
    let expected = outcomes("id,live\nB1,1.2\n");
    assert!(outcomes("id\tlive\nB1\t1.200\n")[0].contains("ambiguous"));
    assert_eq!(outcomes("id\tlive\tdead\nB1\t1.200\t24.0\n"), expected);
    assert_eq!(outcomes("id,live\nB1,1.200\n"), expected);
    assert_no_pass(WORKBOOKS, "id|dead|live\nB1|24.5|'1.200", "", "ambiguous");
    assert_reads(WORKBOOKS, "id|spans|live\nB1|6.125|1.125", "id,spans,live\nB1,6.125,1.125");
    assert_eq!(outcomes("id;spans\nB1;7,2m\n"), outcomes("id,spans\nB1,7.2\n"));
}
