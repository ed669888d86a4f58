"""Hindi typed in Kruti Dev and DevLys."""

import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsFeatureRequest, QgsVectorLayer

from gang_predictor.records.formats.kruti_dev import DEVLYS, is_well_spelt, to_unicode
from tests.records.registers import CLEAN, forecast_run, imported, plainly, read_sightings, save, table
from tests.records.workbooks import Styled, save_workbook

pytestmark = pytest.mark.usefixtures("run")

WORDS = {
    "whole letters and vowels": """
        yky लाल  unh नदी  vkneh आदमी  bZaV ईंट  b±V ईंट  Åij ऊपर  _f"k ऋषि  ,d एक  ,slk ऐसा  vksj ओर  vkSj और
        v‚fQl ऑफिस  vkWfQl ऑफिस  xqeyk गुमला  ykrsgkj लातेहार  iykew पलामू  prjk चतरा  :i रूप  #i;k रुपया  x`g गृह""",
    "letters made with a stem": """
        [kwaVh खूंटी  ?kVuk घटना  Fkkuk थाना  /kuckn धनबाद  Hkkjr भारत  'kke शाम  Hkk"kk भाषा  dkj.k कारण
        {ks= क्षेत्र  v{kka'k अक्षांश  ns'kkarj देशांतर  ?kksM+k घोड़ा  'kkS;Z शौर्य  mÙkj उत्तर""",
    "half letters": """
        nLrk दस्ता  uDlyh नक्सली  >kj[k.M झारखण्ड  eq[; मुख्य  x'r गश्त  y{e.k लक्ष्मण  gYyk हल्ला  iRFkj पत्थर
        jkT; राज्य  e/; मध्य  dSEi कैम्प  O;fä व्यक्ति  g¶rk हफ्ता  fo|ky; विद्यालय  }kjk द्वारा  ;q) युद्ध
        fpV~Bh चिट्ठी  vìk अड्डा  Kkr ज्ञात""",
    "second keys for a shape": "ifÜpeh पश्चिमी  flagÒwe सिंहभूम  Ükke शाम  £ky खाल  y¨x लोग  p©dh चौकी  d¢ के",
    "r under a letter": """
        xzke ग्राम  izns'k प्रदेश  çseh प्रेमी  mxzoknh उग्रवादी  Øekad क्रमांक  jk"Vªh; राष्ट्रीय  Vªsu ट्रेन  Jh श्री
        /kzqo ध्रुव  pUnz चन्द्र  L=h स्त्री  xqzi ग्रुप  ºzkl ह्रास""",
    "the short i": """
        fxjksg गिरोह  fnukad दिनांक  frfFk तिथि  fLFkfr स्थिति  f'kfoj शिविर  if'pe पश्चिम  nf{k.k दक्षिण  fiz; प्रिय
        fØ;k क्रिया  flag सिंह  Çlg सिंह  eq[kfcj मुखबिर  efUnj मन्दिर  bfUnz; इन्द्रिय  fLØIV स्क्रिप्ट  cqf) बुद्धि""",
    "reph": """
        ekpZ मार्च  o"kZ वर्ष  iwoZ पूर्व  dk;kZy; कार्यालय  funsZ'kkad निर्देशांक  ikVhZ पार्टी  /kkfeZd धार्मिक
        vkfFkZd आर्थिक  dhfrZ कीर्ति  dhÆr कीर्ति  o"kks± वर्षों  o"kksZa वर्षों  'kekZ शर्मा  vtqZu अर्जुन  nqxZe दुर्गम
        la?k"kZ संघर्ष  ik'oZ पार्श्व  ÅtkZ ऊर्जा  fu/kkZfjr निर्धारित  dk;ZdrkZ कार्यकर्ता  vUrjkZ"Vªh; अन्तर्राष्ट्रीय""",
    "nukta": """
        x<+ok गढ़वा  igkM+h पहाड़ी  igkMh+ पहाड़ी  eqBHksM+ मुठभेड़  ft+yk ज़िला  rkjh[k+ तारीख़  rkjh[+k तारीख़
        yM+fd;k¡ लड़कियाँ  xkfM+;ksa गाड़ियों  Q+kSt फ़ौज  T+;knk ज़्यादा""",
    "nasals in either order": "xk¡o गाँव  xkWao गाँव  jk¡ph राँची  esa में  eas में  ugha नहीं  ugah नहीं  gSa हैं  gw¡ हूँ",
    "signs": """
        ¼ny½ (दल)  ny&2 दल-2  Ø-la- क्र.सं.  17@10@2023 17/10/2023
        vr% अतः  uke% नाम:  nq%[k दुःख  10%30 10:30  gSA है।  „å„† २०२४""",
}
HEADINGS = ["fxjksg dk uke", "fnukad", "ns'kkUrj", "v{kka'k"]
TYPED = {"Sal Ridge": "lat; nLrk", "River": "Økafr ny ¼iwoZ½"}
HINDI = [({"Sal Ridge": "संजय दस्ता", "River": "क्रांति दल (पूर्व)"}[gang], *rest) for gang, *rest in CLEAN]


def typed(**forms):
    return [HEADINGS, *([TYPED[row[0]], *row[1:]] for row in table(**forms)[1:])]


@pytest.mark.parametrize("kind", WORDS)
def test_words(kind):
    words = WORDS[kind].split()
    assert list(map(to_unicode, words[::2])) == [unicodedata.normalize("NFC", word) for word in words[1::2]]
    assert all(map(is_well_spelt, words[1::2]))


def test_the_two_fonts_differ_in_their_curly_quotation_marks():
    assert (to_unicode("o’kZ ns”k"), to_unicode("o”kZ ns’k", DEVLYS)) == ("वर्ष देश", "वर्ष देश")


@given(st.binary(max_size=30).map(lambda keys: keys.decode("cp1252", "ignore")))
def test_any_keys_give_plain_unicode(keys):
    assert not [letter for letter in to_unicode(keys) if unicodedata.category(letter) == "Co"]


@pytest.mark.parametrize("ending", ["xlsx", "ods", "xls"])
@pytest.mark.parametrize("font", ["Kruti Dev 010", "DevLys 010"])
def test_a_workbook_is_converted_by_its_fonts(tmp_path, ending, font):
    rows = [[Styled(cell, font) for cell in row] for row in typed(angle=lambda value, side: f"{value}°{side}")]
    rows[0] = ["Gang", "Date", "Long", "Lat"]
    rows[1][1:3] = Styled("31 tuojh 2021", font), Styled("85-285", font)
    rows[2][0] = [Styled("PLFI "), Styled("f", font), Styled("xjksg", font)]
    records, outcome = imported(save_workbook(tmp_path / f"r.{ending}", {"S": rows}))
    assert records == [HINDI[0], ("PLFI गिरोह", *HINDI[1][1:]), *HINDI[2:]]
    assert outcome.warnings == ""


@pytest.mark.parametrize(
    ("encoding", "delimiter"), [("utf-8", ","), ("cp1252", ","), ("cp1252", ";"), ("utf-16", "\t")]
)
def test_a_text_file_is_converted_by_its_headings(tmp_path, encoding, delimiter):
    rows = [
        ["Police Headquarters"],
        ["Annexure A"],
        ["uDlyh xfrfof/k iath"],
        *typed(date=lambda day: f"{day:%d@%m@%Y}"),
    ]
    records, outcome = imported(save(tmp_path / "r.csv", rows, encoding, delimiter=delimiter))
    assert (records, outcome.warnings) == (HINDI, "")


def test_english_beside_it_stays(tmp_path):
    rows = [["fxjksg", "Date", "Long", "Lat", "Remarks"], *([*row, "near the ford"] for row in table()[1:])]
    records, outcome = imported(save(tmp_path / "r.csv", rows))
    assert records == CLEAN
    assert outcome.rows("OUTPUT")[0]["Remarks"] == "near the ford"


def test_short_english_headings_are_not_taken_for_it(tmp_path):
    rows = [[*row, *(["kite", "milk"] if index else ["ny code", "fn"])] for index, row in enumerate(table())]
    assert imported(save(tmp_path / "r.csv", rows))[1].rows("OUTPUT")[0]["ny code"] == "kite"


def test_a_layer_s_columns_can_be_named_as_qgis_shows_them(tmp_path):
    layer = QgsVectorLayer(str(save(tmp_path / "r.csv", typed())))
    assert layer.setSubsetString("fnukad < '2021-03'")
    for source in (layer, layer.materialize(QgsFeatureRequest())):
        assert plainly(read_sightings(forecast_run(SIGHTINGS=source, GANG_FIELD=HEADINGS[0]))) == HINDI[:3]
