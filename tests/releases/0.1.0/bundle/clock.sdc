# The one clock of dsttd_lanes, at 100 MHz. Every port, the reset included, is synchronous to it.
create_clock -name aclk -period 10.000 [get_ports aclk]
# stbc-checksum:ff00244b
