"""Invented files in the layouts of instruments and data centres, read with no setting."""

import datetime

import pytest

from marinepop import InputError, read_site_records
from support.files import write

SEA_BIRD = """* Sea-Bird SBE37 Data File:
** Moored 5" below the float
# name 0 = prdM: Pressure, Strain Gauge [db]
# name 1 = potemp090C: Potential Temperature [ITS-90, deg C]
# name 2 = tv290C: Temperature [ITS-90, deg C]
# name 3 = sal00: Salinity, Practical [PSU]
# name 4 = {name}
# name 5 = flag:  0.000e+00
# start_time = Feb 01 2021 06:00:00 [Instrument's time stamp, first data scan]
{sensors}*END*
      5.000     5.9000     6.0000    30.0000 {time}  0.000e+00
      5.000     9.9000     9.0000    20.0000 {time} -9.990e-29
"""
ODV = """//<Version>ODV Spreadsheet V4.6</Version>
//SDN_parameter_mapping
//
Cruise\tStation\tType\t{date}\tBot. Depth [m]\tDepth [m]\t{q}\tTemp [degC]\t{q}\tSalinity\t{q}
C\tA\tB\t{day}\t80\t5\t1\t9\t{bad}\t30\t{good}
//<History>checked</History>
\t\t\t\t\t5\t1\t6\t{good}\t20\t{bad}
"""
ISO = {"date": "yyyy-mm-ddThh:mm:ss.sss", "day": "2021-02-01T06:00"}
FILES = {
    **{
        name: SEA_BIRD.format(name=name, time=time, sensors="# <sensor/>\n" * 600)
        for name, time in {
            "timeJV2: Time, Instrument [julian days]": 32.25,
            "timeK: Time, Instrument [seconds]": 665474400,
            "timeY: Time, System [seconds]": 1612159200,
            "timeS: Time, Elapsed [seconds]": 0,
            "scan: Scan Count": 1,
        }.items()
    },
    "Star-Oddi's channels": (
        "#0\tDate-time:\t5/28/2021 9:23:57 AM\n#7\tDate def.:\t1\t1\n"
        "#9\tChannel 1:\tTemperature(°F)\tTemp(°F)\t2\t1\n"
        "#10\tChannel 2:\tSalinity(psu)\tSal\t2\t2\n"
        "1\t02/01/21 06:00:00\t42.8\t30\n2\t02/01/21 07:00:00\t____\t____\n"
    ),
    "Star-Oddi's series": (
        "#7\tDate def.:\tdd.mm.yyyy\t.\n##\tSeries\t0\tTemp(°C)\tclRed\n"
        "##\tSeries\t1\tSalinity(psu)\tclGreen\n1\t01.02.2021\t06:00:00\t6,0\t30,0\n"
    ),
    "Vemco Minilog": (
        "* ID=Minilog-TD\n* Start Time=2021-02-01,06:00:00\n"
        "* Date(yyyy-mm-dd) Time(hh:mm:ss),Celsius (°C),Temp(AtoD),Meters (m),Depth(AtoD)\n"
        "2021-02-01 06:00:00,6.0,170,5.0,20\n"
    ),
    "Vemco Minilog II": (
        "Source Device: Minilog-II-T-1\nStudy Start Time: 2021-02-01 06:00:00\n"
        "Date(yyyy-mm-dd),Time(hh:mm:ss),Temperature (°C)\n2021-02-01,06:00:00,6.0\n"
    ),
    "Vemco receiver": (
        "Date and Time (UTC),Receiver,Description,Data,Units\n"
        "2021-02-01 05:00,R-1,Blanking,off,\n2021-02-01 06:00,R-1,Temperature,6.0,°C\n"
        "2021-02-01 06:00,R-1,Average temperature,9.0,°C\n"
    ),
    "NDBC weather": (
        "#YY  MM DD hh mm   PRES  ATMP  WTMP\n#yr  mo dy hr mn    hPa  degC  degC\n"
        "2021 02 01 05 30 1002.5 1.0 5.0\n2021 02 01 06 30  990.0 1.0 7.0\n"
        "2021 02 01 07 30 9999.0 1.0 999.0\n"
    ),
    "NDBC ocean": (
        "#YY  MM DD hh mm   DEPTH  OTMP   COND   SAL\n#yr  mo dy hr mn       m  degC  mS/cm   psu\n"
        "2021 02 01 06 00     1.0  6.00     MM  30.0\n"
    ),
    "ODV with SeaDataNet's flags": ODV.format(**ISO, q="QV:SEADATANET", good=8, bad=4),
    "ODV with its own flags": ODV.format(**ISO, q="QF", good=0, bad=8),
    "ODV with WOD's flags": ODV.format(**ISO, q="QV:WOD", good=0, bad=1),
    "ODV with date and time apart": ODV.format(
        date="mon/day/yr\thh:mm", day="02/01/2021\t06:00", q="QV:ODV", good=1, bad=4
    ).replace("\n\t", "\n\t\t"),
    "ODV's time series": (
        "Cruise\tStation\tType\tyyyy-mm-ddThh:mm:ss.sss\ttime_ISO8601\tQV:ODV\tTEMP\t"
        "QV:SEADATANET:TEMP\tQV:ODV:SAMPLE\nC\tA\t*\t2020-06-01\t2021-02-01T06:00\t8\t6\t1\t1\n"
        "\t\t\t\t2021-02-01T07:00\t0\t9\t1\t8\n"
    ),
    **{
        f"hours like {cells}": f"date,{header},temp\n"
        + "".join(f"2021-02-01,{cell},{t}\n" for cell, t in zip(cells, (5, 5, 8), strict=True))
        for header, cells in [
            ("hour", (5, 6, 7)),
            ("time", ("0500", "0600", "0700")),
            ("time", (0.125, 0.25, 0.375)),
            ("Time (UTC)", ("5:00 AM", "6:00 AM", "7:00 AM")),
            ("Uhr", ("05:00", "06:00", "07:00")),
        ]
    },
}


@pytest.mark.parametrize("content", FILES.values(), ids=FILES)
def test_each_file_gives_its_one_good_reading_at_six_on_1_february(tmp_path, content):
    records = read_site_records(write(tmp_path / "a.txt", content))
    expected = (
        {"temperature": 6, "salinity": 30} if "sal" in content.lower() else {"temperature": 6}
    )
    assert set(records.daily) == set(expected)
    for variable, value in expected.items():
        (found,) = records.daily[variable][["year", "day", "value"]].to_numpy().tolist()
        assert found == pytest.approx([2021, 31.25, value])
    assert records.warnings == []


@pytest.mark.parametrize(
    ("year", "week", "date"),
    [(2020, 53, (2020, 12, 31)), (2009, 53, (2009, 12, 31)), (2004, 53, (2004, 12, 30)),
     (2021, 53, (2021, 12, 31)), (2021, 0, (2021, 1, 1)), (2021, 1, (2021, 1, 7))],
)  # fmt: skip
def test_weeks_at_the_turn_of_the_year(tmp_path, year, week, date):
    records = read_site_records(write(tmp_path / "a.csv", f"År,Uke,Temp\n{year},{week},6\n"))
    assert records.sources[0].first == datetime.date(*date)


def test_a_tide_is_one_depth_but_a_shallow_cast_is_several(tmp_path):
    def file(times):
        rows = (f"2021-02-01 {time},{1 + n / 8},6\n" for n, time in enumerate(times))
        return write(tmp_path / "a.csv", "time,depth,temp\n" + "".join(rows))

    records = read_site_records(file(f"{hour:02}:00" for hour in range(24)))
    assert "as under a tide" in records.notes[0]
    with pytest.raises(InputError, match="several depths"):
        read_site_records(file(f"12:00:{second:02}" for second in range(24)))
