// Written by scripts/build-epsg.mjs.
/*! Derived from the EPSG Geodetic Parameter Dataset v10.076, © IOGP, under the terms at https://epsg.org/terms-of-use.html */

export const VERSION: string = 'v10.076';

/** code | datum | ellipsoid and prime meridian | "longlat", if it is in degrees | name | other names… */
export const GEOGRAPHIC: string = `3819|3819|a=6377397.155 rf=299.1528128|longlat|HD1909|GCS_HD1909
3821|3821|a=6378160 rf=298.25|longlat|TWD67|GCS_TWD_1967
3823|3824|a=6378137 rf=298.257222101|longlat|TWD97
3824|3824|a=6378137 rf=298.257222101|longlat|TWD97|GCS_TWD_1997
3888|3889|a=6378137 rf=298.257222101|longlat|IGRS
3889|3889|a=6378137 rf=298.257222101|longlat|IGRS|GCS_IGRS
3906|3906|a=6377397.155 rf=299.1528128|longlat|MGI 1901|HR1901|D48|GCS_MGI_1901
4001|4001|a=6377563.396 rf=299.3249646|longlat|Unknown datum based upon the Airy 1830 ellipsoid
4002|4002|a=6377340.189 rf=299.3249646|longlat|Unknown datum based upon the Airy Modified 1849 ellipsoid
4003|4003|a=6378160 rf=298.25|longlat|Unknown datum based upon the Australian National Spheroid
4004|4004|a=6377397.155 rf=299.1528128|longlat|Unknown datum based upon the Bessel 1841 ellipsoid
4005|4005|a=6377492.018 rf=299.1528128|longlat|Unknown datum based upon the Bessel Modified ellipsoid
4006|4006|a=6377483.8652804 rf=299.1528128|longlat|Unknown datum based upon the Bessel Namibia ellipsoid
4007|4007|a=6378293.6452088 b=6356617.9876798|longlat|Unknown datum based upon the Clarke 1858 ellipsoid
4008|4008|a=6378206.4 b=6356583.8|longlat|Unknown datum based upon the Clarke 1866 ellipsoid
4009|4009|a=6378450.0475489 b=6356826.6214884|longlat|Unknown datum based upon the Clarke 1866 Michigan ellipsoid
4010|4010|a=6378300.789 b=6356566.435|longlat|Unknown datum based upon the Clarke 1880 (Benoit) ellipsoid
4011|4011|a=6378249.2 b=6356515|longlat|Unknown datum based upon the Clarke 1880 (IGN) ellipsoid
4012|4012|a=6378249.145 rf=293.465|longlat|Unknown datum based upon the Clarke 1880 (RGS) ellipsoid
4013|4013|a=6378249.145 rf=293.4663077|longlat|Unknown datum based upon the Clarke 1880 (Arc) ellipsoid
4014|4014|a=6378249.2 rf=293.46598|longlat|Unknown datum based upon the Clarke 1880 (SGA 1922) ellipsoid
4015|4015|a=6377276.345 rf=300.8017|longlat|Unknown datum based upon the Everest 1830 (1937 Adjustment) ellipsoid
4016|4016|a=6377298.556 rf=300.8017|longlat|Unknown datum based upon the Everest 1830 (1967 Definition) ellipsoid
4017|4023|a=6378137 rf=298.257222101|longlat|MOLDREF99
4018|4018|a=6377304.063 rf=300.8017|longlat|Unknown datum based upon the Everest 1830 Modified ellipsoid
4019|4019|a=6378137 rf=298.257222101|longlat|Unknown datum based upon the GRS 1980 ellipsoid
4020|4020|a=6378200 rf=298.3|longlat|Unknown datum based upon the Helmert 1906 ellipsoid
4021|4021|a=6378160 rf=298.247|longlat|Unknown datum based upon the Indonesian National Spheroid
4022|4022|a=6378388 rf=297|longlat|Unknown datum based upon the International 1924 ellipsoid
4023|4023|a=6378137 rf=298.257222101|longlat|MOLDREF99|GCS_MOLDREF99
4024|4024|a=6378245 rf=298.3|longlat|Unknown datum based upon the Krassowsky 1940 ellipsoid
4025|4025|a=6378145 rf=298.25|longlat|Unknown datum based upon the NWL 9D ellipsoid
4027|4027|a=6376523 rf=308.64|longlat|Unknown datum based upon the Plessis 1817 ellipsoid
4028|4028|a=6378298.3 rf=294.73|longlat|Unknown datum based upon the Struve 1860 ellipsoid
4029|4029|a=6378300 rf=296|longlat|Unknown datum based upon the War Office ellipsoid
4030|4030|a=6378137 rf=298.257223563|longlat|Unknown datum based upon the WGS 84 ellipsoid
4031|4031|a=6378137 rf=298.257223563|longlat|Unknown datum based upon the GEM 10C ellipsoid
4032|4032|a=6378136.2 rf=298.257223563|longlat|Unknown datum based upon the OSU86F ellipsoid
4033|4033|a=6378136.3 rf=298.257223563|longlat|Unknown datum based upon the OSU91A ellipsoid
4034|4034|a=6378249.144808 b=6356514.9662041|longlat|Unknown datum based upon the Clarke 1880 ellipsoid
4035|4035|a=6371000 b=6371000|longlat|Unknown datum based upon the Authalic Sphere
4036|4036|a=6378160 rf=298.247167427|longlat|Unknown datum based upon the GRS 1967 ellipsoid
4040|4046|a=6378137 rf=298.257222101|longlat|RGRDC 2005
4041|4041|a=6378135 rf=298.257|longlat|Unknown datum based upon the Average Terrestrial System 1977 ellipsoid
4042|4042|a=6377299.3655954 b=6356098.3590052|longlat|Unknown datum based upon the Everest (1830 Definition) ellipsoid
4043|4043|a=6378135 rf=298.26|longlat|Unknown datum based upon the WGS 72 ellipsoid
4044|4044|a=6377301.243 rf=300.8017255|longlat|Unknown datum based upon the Everest 1830 (1962 Definition) ellipsoid
4045|4045|a=6377299.151 rf=300.8017255|longlat|Unknown datum based upon the Everest 1830 (1975 Definition) ellipsoid
4046|4046|a=6378137 rf=298.257222101|longlat|RGRDC 2005|GCS_RGRDC_2005
4047|4047|a=6371007 b=6371007|longlat|Unspecified datum based upon the GRS 1980 Authalic Sphere
4052|4052|a=6370997 b=6370997|longlat|Unspecified datum based upon the Clarke 1866 Authalic Sphere
4053|4053|a=6371228 b=6371228|longlat|Unspecified datum based upon the International 1924 Authalic Sphere
4054|4054|a=6378273 b=6356889.449|longlat|Unspecified datum based upon the Hughes 1980 ellipsoid
4055|4055|a=6378137 b=6378137|longlat|Popular Visualisation CRS
4074|4075|a=6378137 rf=298.257222101|longlat|SREF98
4075|4075|a=6378137 rf=298.257222101|longlat|SREF98|GCS_SREF98
4080|4081|a=6378137 rf=298.257222101|longlat|REGCAN95
4081|4081|a=6378137 rf=298.257222101|longlat|REGCAN95|GCS_REGCAN95
4120|4120|a=6377397.155 rf=299.1528128|longlat|Greek|GCS_Greek
4121|4121|a=6378137 rf=298.257222101|longlat|GGRS87|GCS_GGRS_1987
4122|4122|a=6378135 rf=298.257|longlat|ATS77|225|ATS77 - LatLon|GCS_ATS_1977
4123|4123|a=6378388 rf=297|longlat|KKJ|GCS_KKJ
4124|4124|a=6377397.155 rf=299.1528128|longlat|RT90|GCS_RT_1990
4125|4125|a=6377397.155 rf=299.1528128|longlat|Samboja
4126|4669|a=6378137 rf=298.257222101|longlat|LKS94 (ETRS89)
4127|4127|a=6378206.4 b=6356583.8|longlat|Tete|GCS_Tete
4128|4128|a=6378206.4 b=6356583.8|longlat|Madzansua|GCS_Madzansua
4129|4129|a=6378206.4 b=6356583.8|longlat|Observatario|Observatario Campos Rodrigues 1907|GCS_Observatario
4130|4130|a=6378137 rf=298.257223563|longlat|Moznet|GCS_Moznet
4131|4131|a=6377276.345 rf=300.8017|longlat|Indian 1960|Indian (DMA Reduced)|GCS_Indian_1960
4132|4132|a=6378249.145 rf=293.465|longlat|FD58|Final Datum 1958 (Iran)|GCS_FD_1958
4133|4133|a=6378137 rf=298.257222101|longlat|EST92|GCS_Estonia_1992
4134|4134|a=6378249.145 rf=293.465|longlat|PSD93|PDO Survey Datum 1993|GCS_PDO_1993
4135|4135|a=6378206.4 b=6356583.8|longlat|Old Hawaiian|GCS_Old_Hawaiian
4136|4136|a=6378206.4 b=6356583.8|longlat|St. Lawrence Island|GCS_St_Lawrence_Island
4137|4137|a=6378206.4 b=6356583.8|longlat|St. Paul Island|GCS_St_Paul_Island
4138|4138|a=6378206.4 b=6356583.8|longlat|St. George Island|GCS_St_George_Island
4139|4139|a=6378206.4 b=6356583.8|longlat|Puerto Rico|GCS_Puerto_Rico
4140|4617|a=6378137 rf=298.257222101|longlat|NAD83(CSRS98)
4141|4141|a=6378137 rf=298.257222101|longlat|Israel 1993|Israel|GCS_Israel
4142|4142|a=6378249.145 rf=293.465|longlat|Locodjo 1965|Port Bouet|Côte d'Ivoire|GCS_Locodjo_1965
4143|4143|a=6378249.145 rf=293.465|longlat|Abidjan 1987|Côte d'Ivoire|Port Bouet|GCS_Abidjan_1987
4144|4144|a=6377276.345 rf=300.8017|longlat|Kalianpur 1937|GCS_Kalianpur_1937
4145|4145|a=6377301.243 rf=300.8017255|longlat|Kalianpur 1962|GCS_Kalianpur_1962
4146|4146|a=6377299.151 rf=300.8017255|longlat|Kalianpur 1975|GCS_Kalianpur_1975
4147|4147|a=6378245 rf=298.3|longlat|Hanoi 1972|GCS_Hanoi_1972
4148|4148|a=6378137 rf=298.257223563|longlat|Hartebeesthoek94|GCS_Hartebeesthoek_1994
4149|4149|a=6377397.155 rf=299.1528128|longlat|CH1903|GCS_CH1903
4150|4150|a=6377397.155 rf=299.1528128|longlat|CH1903+|GCS_CH1903+
4151|4151|a=6378137 rf=298.257222101|longlat|CHTRS95|CHTRF95|GCS_Swiss_TRF_1995
4152|4152|a=6378137 rf=298.257222101|longlat|NAD83(HARN)|NAD83(HPGN)|Guam Geodetic Network 1993|GGN93|NAD83|NAD83(1992 AK)|NAD83(1993 HI)|NAD83(1993 AS)|NAD83(1993 GU)|NAD83(1993 PRVI)|341|NAD 83 (HARN) - LatLon|GCS_North_American_1983_HARN
4153|4153|a=6378388 rf=297|longlat|Rassadiran|GCS_Rassadiran
4154|4154|a=6378388 rf=297|longlat|ED50(ED77)|GCS_European_1950_ED77
4155|4155|a=6378249.2 b=6356515|longlat|Dabola 1981|GCS_Dabola_1981
4156|4156|a=6377397.155 rf=299.1528128|longlat|S-JTSK|GCS_S_JTSK
4157|4157|a=6378293.6452088 b=6356617.9876798|longlat|Mount Dillon|GCS_Mount_Dillon
4158|4158|a=6378388 rf=297|longlat|Naparima 1955|GCS_Naparima_1955
4159|4159|a=6378388 rf=297|longlat|ELD79|GCS_European_Libyan_Datum_1979
4160|4160|a=6378388 rf=297|longlat|Chos Malal 1914|Quini-Huao|Quiñi-Huao|Chos Malal|GCS_Chos_Malal_1914
4161|4161|a=6378388 rf=297|longlat|Pampa del Castillo|Pampa Cas|GCS_Pampa_del_Castillo
4162|4162|a=6377397.155 rf=299.1528128|longlat|Korean 1985|GCS_Korean_Datum_1985
4163|4163|a=6378137 rf=298.257223563|longlat|Yemen NGN96|GCS_Yemen_NGN_1996
4164|4164|a=6378245 rf=298.3|longlat|South Yemen|GCS_South_Yemen
4165|4165|a=6378388 rf=297|longlat|Bissau|GCS_Bissau
4166|4166|a=6378137 rf=298.257223563|longlat|Korean 1995|GCS_Korean_Datum_1995
4167|4167|a=6378137 rf=298.257222101|longlat|NZGD2000|293|NZGD2000 - LatLon|GCS_NZGD_2000
4168|4168|a=6378300 rf=296|longlat|Accra|GCS_Accra
4169|4169|a=6378206.4 b=6356583.8|longlat|American Samoa 1962|GCS_American_Samoa_1962
4170|4170|a=6378137 rf=298.257222101|longlat|SIRGAS 1995|SIRGAS|318|SIRGAS95 - LatLon|GCS_SIRGAS
4171|4171|a=6378137 rf=298.257222101|longlat|RGF93 v1|RGF93 v1 (lat-lon)|RGF93|GCS_RGF_1993
4172|4172|a=6378137 rf=298.257222101|longlat|POSGAR
4173|4173|a=6378137 rf=298.257222101|longlat|IRENET95|ETRS89|GCS_IRENET95
4174|4174|a=6378300 rf=296|longlat|Sierra Leone 1924|GCS_Sierra_Leone_1924
4175|4175|a=6378249.145 rf=293.465|longlat|Sierra Leone 1968|GCS_Sierra_Leone_1968
4176|4176|a=6378137 rf=298.257222101|longlat|Australian Antarctic|AAD98|GCS_Australian_Antarctic_1998
4178|4178|a=6378245 rf=298.3|longlat|Pulkovo 1942(83)|42/83|Uniform Astro-Geodetic Network (UAGN) 1983|S-42|GCS_Pulkovo_1942_Adj_1983
4179|4179|a=6378245 rf=298.3|longlat|Pulkovo 1942(58)|Pulkovo 1942(56)|Pulkovo 1942(57)|Uniform Astro-Geodetic Network (UAGN) 1956|42/58|S-42|GCS_Pulkovo_1942_Adj_1958
4180|4180|a=6378137 rf=298.257222101|longlat|EST97|GCS_Estonia_1997
4181|4181|a=6378388 rf=297|longlat|LUREF|NTL (1930)|Luxembourg 1930|GCS_LUREF
4182|4182|a=6378388 rf=297|longlat|Azores Occidental 1939|GCS_Azores_Occidental_1939
4183|4183|a=6378388 rf=297|longlat|Azores Central 1948|Graciosa|Base SW|GCS_Azores_Central_1948
4184|4184|a=6378388 rf=297|longlat|Azores Oriental 1940|Sao Braz|GCS_Azores_Oriental_1940
4185|4185|a=6378388 rf=297|longlat|Madeira 1936
4188|4188|a=6377563.396 rf=299.3249646|longlat|OSNI 1952|GCS_OSNI_1952
4189|4189|a=6378137 rf=298.257222101|longlat|REGVEN|GCS_REGVEN
4190|4190|a=6378137 rf=298.257222101|longlat|POSGAR 98|National Geodetic System [Argentina]|GCS_POSGAR_1998
4191|4191|a=6378245 rf=298.3|longlat|Albanian 1987|ALB86|GCS_Albanian_1987
4192|4192|a=6378388 rf=297|longlat|Douala 1948|GCS_Douala_1948
4193|4193|a=6378249.2 b=6356515|longlat|Manoca 1962|GCS_Manoca_1962
4194|4194|a=6378388 rf=297|longlat|Qornoq 1927|GCS_Qornoq_1927
4195|4195|a=6378388 rf=297|longlat|Scoresbysund 1952|GCS_Scoresbysund_1952
4196|4196|a=6378388 rf=297|longlat|Ammassalik 1958|GCS_Ammassalik_1958
4197|4197|a=6378249.145 rf=293.465|longlat|Garoua|GCS_Garoua
4198|4198|a=6378249.145 rf=293.465|longlat|Kousseri|GCS_Kousseri
4199|4199|a=6378388 rf=297|longlat|Egypt 1930|New Egyptian|GCS_Egypt_1930
4200|4200|a=6378245 rf=298.3|longlat|Pulkovo 1995|S-95|GCS_Pulkovo_1995
4201|4201|a=6378249.145 rf=293.465|longlat|Adindan|Blue Nile 1958|GCS_Adindan
4202|4202|a=6378160 rf=298.25|longlat|AGD66|298|AGD66 - LatLon|GCS_Australian_1966
4203|4203|a=6378160 rf=298.25|longlat|AGD84|350|AGD84 - LatLon|GCS_Australian_1984
4204|4204|a=6378388 rf=297|longlat|Ain el Abd|GCS_Ain_el_Abd_1970
4205|4205|a=6378245 rf=298.3|longlat|Afgooye|GCS_Afgooye
4206|4206|a=6378249.2 b=6356515|longlat|Agadez|GCS_Agadez
4207|4207|a=6378388 rf=297|longlat|Lisbon|Lisbon 1937|GCS_Lisbon
4208|4208|a=6378388 rf=297|longlat|Aratu|GCS_Aratu
4209|4209|a=6378249.145 rf=293.4663077|longlat|Arc 1950|GCS_Arc_1950
4210|4210|a=6378249.145 rf=293.465|longlat|Arc 1960|GCS_Arc_1960
4211|4211|a=6377397.155 rf=299.1528128|longlat|Batavia|Genuk|GCS_Batavia
4212|4212|a=6378249.145 rf=293.465|longlat|Barbados 1938|GCS_Barbados_1938
4213|4213|a=6378249.2 b=6356515|longlat|Beduaram|GCS_Beduaram
4214|4214|a=6378245 rf=298.3|longlat|Beijing 1954|GCS_Beijing_1954
4215|4215|a=6378388 rf=297|longlat|BD50|Belge 1950|GCS_Belge_1950
4216|4216|a=6378206.4 b=6356583.8|longlat|Bermuda 1957|GCS_Bermuda_1957
4218|4218|a=6378388 rf=297|longlat|Bogota 1975|Bogota|GCS_Bogota
4219|4219|a=6377397.155 rf=299.1528128|longlat|Bukit Rimpah|GCS_Bukit_Rimpah
4220|4220|a=6378249.145 rf=293.465|longlat|Camacupa 1948|Camacupa|GCS_Camacupa
4221|4221|a=6378388 rf=297|longlat|Campo Inchauspe|GCS_Campo_Inchauspe
4222|4222|a=6378249.145 rf=293.4663077|longlat|Cape|GCS_Cape
4223|4223|a=6378249.2 b=6356515|longlat|Carthage|GCS_Carthage
4224|4224|a=6378388 rf=297|longlat|Chua|GCS_Chua
4225|4225|a=6378388 rf=297|longlat|Corrego Alegre 1970-72|Corrego Alegre|GCS_Corrego_Alegre
4226|4226|a=6378249.2 b=6356515|longlat|Cote d'Ivoire
4227|4227|a=6378249.2 b=6356515|longlat|Deir ez Zor|Levant|GCS_Deir_ez_Zor
4228|4228|a=6378249.2 b=6356515|longlat|Douala
4229|4229|a=6378200 rf=298.3|longlat|Egypt 1907|Old Egyptian|GCS_Egypt_1907
4230|4230|a=6378388 rf=297|longlat|ED50|GCS_European_1950
4231|4231|a=6378388 rf=297|longlat|ED87|GCS_European_1987
4232|4232|a=6378249.145 rf=293.465|longlat|Fahud|GCS_Fahud
4233|4233|a=6378388 rf=297|longlat|Gandajika 1970
4234|4234|a=6378249.2 b=6356515|longlat|Garoua
4235|4235|a=6378388 rf=297|longlat|Guyane Francaise
4236|4236|a=6378388 rf=297|longlat|Hu Tzu Shan 1950|Hu Tzu Shan|GCS_Hu_Tzu_Shan
4237|4237|a=6378160 rf=298.247167427|longlat|HD72|GCS_Hungarian_1972
4238|4238|a=6378160 rf=298.247|longlat|ID74|GCS_Indonesian_1974
4239|4239|a=6377276.345 rf=300.8017|longlat|Indian 1954|GCS_Indian_1954
4240|4240|a=6377276.345 rf=300.8017|longlat|Indian 1975|GCS_Indian_1975
4241|4241|a=6378249.144808 b=6356514.9662041|longlat|Jamaica 1875|GCS_Jamaica_1875
4242|4242|a=6378206.4 b=6356583.8|longlat|JAD69|GCS_Jamaica_1969
4243|4243|a=6377299.3655954 b=6356098.3590052|longlat|Kalianpur 1880|GCS_Kalianpur_1880
4244|4244|a=6377276.345 rf=300.8017|longlat|Kandawala|GCS_Kandawala
4245|4245|a=6377304.063 rf=300.8017|longlat|Kertau 1968|MRT68|GCS_Kertau
4246|4246|a=6378249.145 rf=293.465|longlat|KOC|GCS_Kuwait_Oil_Company
4247|4247|a=6378388 rf=297|longlat|La Canoa|GCS_La_Canoa
4248|4248|a=6378388 rf=297|longlat|PSAD56|La Canoa|GCS_Provisional_S_American_1956
4249|4249|a=6378388 rf=297|longlat|Lake|GCS_Lake
4250|4250|a=6378249.145 rf=293.465|longlat|Leigon|GCS_Leigon
4251|4251|a=6378249.145 rf=293.465|longlat|Liberia 1964|GCS_Liberia_1964
4252|4252|a=6378249.2 b=6356515|longlat|Lome|GCS_Lome
4253|4253|a=6378206.4 b=6356583.8|longlat|Luzon 1911|GCS_Luzon_1911
4254|4254|a=6378388 rf=297|longlat|Hito XVIII 1963|Hito XVIII|GCS_Hito_XVIII_1963
4255|4255|a=6378388 rf=297|longlat|Herat North|GCS_Herat_North
4256|4256|a=6378249.145 rf=293.465|longlat|Mahe 1971|GCS_Mahe_1971
4257|4257|a=6377397.155 rf=299.1528128|longlat|Makassar|GCS_Makassar
4258|4258|a=6378137 rf=298.257222101|longlat|ETRS89|ETRS89-GRS80|GCS_ETRS_1989
4259|4259|a=6378388 rf=297|longlat|Malongo 1987|Mhast|GCS_Malongo_1987
4260|4260|a=6378249.145 rf=293.465|longlat|Manoca
4261|4261|a=6378249.2 b=6356515|longlat|Merchich|GCS_Merchich
4262|4262|a=6377397.155 rf=299.1528128|longlat|Massawa|GCS_Massawa
4263|4263|a=6378249.145 rf=293.465|longlat|Minna|GCS_Minna
4264|4264|a=6378388 rf=297|longlat|Mhast
4265|4265|a=6378388 rf=297|longlat|Monte Mario|Rome 1940|Roma40|GCS_Monte_Mario
4266|4266|a=6378249.2 b=6356515|longlat|M'poraloko|GCS_Mporaloko
4267|4267|a=6378206.4 b=6356583.8|longlat|NAD27|246|NAD27 - LatLon|GCS_North_American_1927
4268|4268|a=6378450.0475489 b=6356826.6214884|longlat|NAD27 Michigan
4269|4269|a=6378137 rf=298.257222101|longlat|NAD83|NAD83(1986)|270|NAD 83 (1986) - LatLon|NAD83(Original)|GCS_North_American_1983
4270|4270|a=6378249.145 rf=293.465|longlat|Nahrwan 1967|GCS_Nahrwan_1967
4271|4271|a=6378388 rf=297|longlat|Naparima 1972|GCS_Naparima_1972
4272|4272|a=6378388 rf=297|longlat|NZGD49|GD49|443|NZGD1949 - LatLon|GCS_New_Zealand_1949
4273|4273|a=6377492.018 rf=299.1528128|longlat|NGO 1948|GCS_NGO_1948
4274|4274|a=6378388 rf=297|longlat|Datum 73|D73|GCS_Datum_73
4275|4275|a=6378249.2 b=6356515|longlat|NTF|GCS_NTF
4276|4276|a=6378145 rf=298.25|longlat|NSWC 9Z-2|GCS_NSWC_9Z_2
4277|4277|a=6377563.396 rf=299.3249646|longlat|OSGB36|OSGB 1936|GCS_OSGB_1936
4278|4278|a=6377563.396 rf=299.3249646|longlat|OSGB70|GCS_OSGB_1970_SN
4279|4279|a=6377563.396 rf=299.3249646|longlat|OS(SN)80|GCS_OS_SN_1980
4280|4280|a=6377397.155 rf=299.1528128|longlat|Padang
4281|4281|a=6378300.789 b=6356566.435|longlat|Palestine 1923|GCS_Palestine_1923
4282|4282|a=6378249.2 b=6356515|longlat|Pointe Noire|Congo 1960 Pointe Noire|GCS_Pointe_Noire
4283|4283|a=6378137 rf=298.257222101|longlat|GDA94|368|GDA94 - LatLon|GCS_GDA_1994
4284|4284|a=6378245 rf=298.3|longlat|Pulkovo 1942|S-42|GCS_Pulkovo_1942
4285|4285|a=6378388 rf=297|longlat|Qatar 1974|GCS_Qatar_1974
4286|4286|a=6378200 rf=298.3|longlat|Qatar 1948|GCS_Qatar_1948
4287|4287|a=6378388 rf=297|longlat|Qornoq
4288|4288|a=6378388 rf=297|longlat|Loma Quintana|GCS_Loma_Quintana
4289|4289|a=6377397.155 rf=299.1528128|longlat|Amersfoort|RD Bessel|GCS_Amersfoort
4291|4291|a=6378160 rf=298.247167427|longlat|SAD69
4292|4292|a=6378388 rf=297|longlat|Sapper Hill 1943|GCS_Sapper_Hill_1943
4293|4293|a=6377483.8652804 rf=299.1528128|longlat|Schwarzeck|GCS_Schwarzeck
4294|4294|a=6377397.155 rf=299.1528128|longlat|Segora
4295|4295|a=6377397.155 rf=299.1528128|longlat|Serindung|GCS_Serindung
4296|4296|a=6378249.2 b=6356515|longlat|Sudan
4297|4297|a=6378388 rf=297|longlat|Tananarive|GCS_Tananarive_1925
4298|4298|a=6377298.556 rf=300.8017|longlat|Timbalai 1948|Timbalai 1968|BT68|GCS_Timbalai_1948
4299|4299|a=6377340.189 rf=299.3249646|longlat|TM65|GCS_TM65
4300|4300|a=6377340.189 rf=299.3249646|longlat|TM75|1975 Mapping Adjustment|GCS_TM75
4301|4301|a=6377397.155 rf=299.1528128|longlat|Tokyo|Tokyo 1918|GCS_Tokyo
4302|4302|a=6378293.6452088 b=6356617.9876798|longlat|Trinidad 1903|GCS_Trinidad_1903
4303|4303|a=6378200 rf=298.3|longlat|TC(1948)|GCS_Trucial_Coast_1948
4304|4304|a=6378249.2 b=6356515|longlat|Voirol 1875|GCS_Voirol_1875
4306|4306|a=6377397.155 rf=299.1528128|longlat|Bern 1938|GCS_Bern_1938
4307|4307|a=6378249.145 rf=293.465|longlat|Nord Sahara 1959|GCS_Nord_Sahara_1959
4308|4308|a=6377397.155 rf=299.1528128|longlat|RT38|GCS_RT38
4309|4309|a=6378388 rf=297|longlat|Yacare|ROU-USAMS|GCS_Yacare
4310|4310|a=6378249.2 b=6356515|longlat|Yoff|GCS_Yoff
4311|4311|a=6378388 rf=297|longlat|Zanderij|GCS_Zanderij
4312|4312|a=6377397.155 rf=299.1528128|longlat|MGI|GCS_MGI
4313|4313|a=6378388 rf=297|longlat|BD72|Belge 1972|GCS_Belge_1972
4314|4314|a=6377397.155 rf=299.1528128|longlat|DHDN|GCS_Deutsches_Hauptdreiecksnetz
4315|4315|a=6378249.2 b=6356515|longlat|Conakry 1905|GCS_Conakry_1905
4316|4316|a=6378388 rf=297|longlat|Dealul Piscului 1930|Dealul Piscului 1933|GCS_Dealul_Piscului_1933
4317|4317|a=6378245 rf=298.3|longlat|Dealul Piscului 1970
4318|4318|a=6378137 rf=298.257223563|longlat|NGN|GCS_NGN
4319|4319|a=6378137 rf=298.257222101|longlat|KUDAMS|GCS_KUDAMS
4322|4322|a=6378135 rf=298.26|longlat|WGS 72|GCS_WGS_1972
4324|4324|a=6378135 rf=298.26|longlat|WGS 72BE|GCS_WGS_1972_BE
4326|4326|a=6378137 rf=298.257223563|longlat|WGS 84|GCS_WGS_1984|WGS84
4327|4326|a=6378137 rf=298.257223563|longlat|WGS 84 (geographic 3D)
4329|4326|a=6378137 rf=298.257223563|longlat|WGS 84 (3D)
4339|4176|a=6378137 rf=298.257222101|longlat|Australian Antarctic (3D)
4341|4180|a=6378137 rf=298.257222101|longlat|EST97 (3D)
4343|4151|a=6378137 rf=298.257222101|longlat|CHTRF95 (3D)
4345|4258|a=6378137 rf=298.257222101|longlat|ETRS89 (3D)
4347|4283|a=6378137 rf=298.257222101|longlat|GDA94 (3D)
4349|4148|a=6378137 rf=298.257223563|longlat|Hartebeesthoek94 (3D)
4351|4173|a=6378137 rf=298.257222101|longlat|IRENET95 (3D)
4353|4612|a=6378137 rf=298.257222101|longlat|JGD2000 (3D)
4355|4669|a=6378137 rf=298.257222101|longlat|LKS94 (ETRS89) (3D)
4357|4130|a=6378137 rf=298.257223563|longlat|Moznet (3D)
4359|4617|a=6378137 rf=298.257222101|longlat|NAD83(CSRS) (3D)
4361|4152|a=6378137 rf=298.257222101|longlat|NAD83(HARN) (3D)
4363|4167|a=6378137 rf=298.257222101|longlat|NZGD2000 (3D)
4365|4190|a=6378137 rf=298.257222101|longlat|POSGAR 98 (3D)
4367|4189|a=6378137 rf=298.257222101|longlat|REGVEN (3D)
4369|4171|a=6378137 rf=298.257222101|longlat|RGF93 (3D)
4371|4624|a=6378137 rf=298.257222101|longlat|RGFG95 (3D)
4373|4627|a=6378137 rf=298.257222101|longlat|RGR92 (3D)
4375|4170|a=6378137 rf=298.257222101|longlat|SIRGAS (3D)
4377|4619|a=6378137 rf=298.257222101|longlat|SWEREF99 (3D)
4379|4163|a=6378137 rf=298.257223563|longlat|Yemen NGN96 (3D)
4381|4381|a=6378388 rf=297|longlat|RGNC 1991 (3D)
4383|4383|a=6378137 rf=298.257223563|longlat|RRAF 1991 (3D)
4386|4659|a=6378137 rf=298.257222101|longlat|ISN93 (3D)
4388|4661|a=6378137 rf=298.257222101|longlat|LKS92 (3D)
4463|4463|a=6378137 rf=298.257222101|longlat|RGSPM06|RGSPM06 (lat-lon)|GCS_RGSPM_2006
4466|4463|a=6378137 rf=298.257222101|longlat|RGSPM06
4469|4470|a=6378137 rf=298.257222101|longlat|RGM04
4470|4470|a=6378137 rf=298.257222101|longlat|RGM04|RGM04 (lat-lon)|GCS_RGM_2004
4472|4475|a=6378388 rf=297|longlat|Cadastre 1997
4475|4475|a=6378388 rf=297|longlat|Cadastre 1997|GCS_Cadastre_1997
4480|4490|a=6378137 rf=298.257222101|longlat|China Geodetic Coordinate System 2000
4482|4483|a=6378137 rf=298.257222101|longlat|Mexico ITRF92
4483|4483|a=6378137 rf=298.257222101|longlat|Mexico ITRF92|Red Geodesica Nacional ITRF92|Mexican Datum of 1993|GCS_Mexican_Datum_of_1993
4490|4490|a=6378137 rf=298.257222101|longlat|China Geodetic Coordinate System 2000|CGCS2000|734|CGCS 2000 - LatLon|GCS_China_Geodetic_Coordinate_System_2000
4555|4555|a=6378245 rf=298.3|longlat|New Beijing|GCS_New_Beijing
4557|4558|a=6378137 rf=298.257222101|longlat|RRAF 1991
4558|4558|a=6378137 rf=298.257222101|longlat|RRAF 1991|GCS_RRAF_1991
4600|4600|a=6378249.145 rf=293.465|longlat|Anguilla 1957|GCS_Anguilla_1957
4601|4601|a=6378249.145 rf=293.465|longlat|Antigua 1943|GCS_Antigua_1943
4602|4602|a=6378249.145 rf=293.465|longlat|Dominica 1945|GCS_Dominica_1945
4603|4603|a=6378249.145 rf=293.465|longlat|Grenada 1953|GCS_Grenada_1953
4604|4604|a=6378249.145 rf=293.465|longlat|Montserrat 1958|Montserrat 58|GCS_Montserrat_1958
4605|4605|a=6378249.145 rf=293.465|longlat|St. Kitts 1955|GCS_St_Kitts_1955
4606|4606|a=6378249.145 rf=293.465|longlat|St. Lucia 1955|GCS_St_Lucia_1955
4607|4607|a=6378249.145 rf=293.465|longlat|St. Vincent 1945|GCS_St_Vincent_1945
4608|4608|a=6378206.4 b=6356583.8|longlat|NAD27(76)|248|NAD27(MAY76) - LatLon|GCS_NAD_1927_Definition_1976
4609|4609|a=6378206.4 b=6356583.8|longlat|NAD27(CGQ77)|CGQ77|304|NAD27(CGQ77) - LatLon|GCS_NAD_1927_CGQ77
4610|4610|a=6378140 rf=298.257|longlat|Xian 1980|GCS_Xian_1980
4611|4611|a=6378388 rf=297|longlat|Hong Kong 1980|HK1980|GCS_Hong_Kong_1980
4612|4612|a=6378137 rf=298.257222101|longlat|JGD2000|394|JGD2000 - LatLon|GCS_JGD_2000
4613|4613|a=6377397.155 rf=299.1528128|longlat|Segara|Samboja|P2 Exc-T9|P2 Exc|GCS_Gunung_Segara
4614|4614|a=6378388 rf=297|longlat|QND95|GCS_QND_1995
4615|4615|a=6378388 rf=297|longlat|Porto Santo|Porto Santo 1936|Base SE|GCS_Porto_Santo_1936
4616|4616|a=6378388 rf=297|longlat|Selvagem Grande|Marco Astro|Selvagem Grande 1938|GCS_Selvagem_Grande_1938
4617|4617|a=6378137 rf=298.257222101|longlat|NAD83(CSRS)|GCS_North_American_1983_CSRS
4618|4618|a=6378160 rf=298.25|longlat|SAD69|GCS_South_American_1969
4619|4619|a=6378137 rf=298.257222101|longlat|SWEREF99|GCS_SWEREF99
4620|4620|a=6378249.145 rf=293.465|longlat|Point 58|12th Parallel traverse|GCS_Point_58
4621|4621|a=6378388 rf=297|longlat|Fort Marigot|GCS_Fort_Marigot
4622|4622|a=6378388 rf=297|longlat|Guadeloupe 1948|Sainte Anne|GCS_Sainte_Anne
4623|4623|a=6378388 rf=297|longlat|CSG67|GCS_CSG_1967
4624|4624|a=6378137 rf=298.257222101|longlat|RGFG95|RGFG95 (lat-lon)|GCS_RGFG_1995
4625|4625|a=6378388 rf=297|longlat|Martinique 1938|Fort Desaix|GCS_Fort_Desaix
4626|4626|a=6378388 rf=297|longlat|Reunion 1947|Piton des Neiges|GCS_Reunion_1947
4627|4627|a=6378137 rf=298.257222101|longlat|RGR92|RGR92 (lat-lon)|GCS_RGR_1992
4628|4628|a=6378388 rf=297|longlat|Tahiti 52|Tahiti|GCS_Tahiti_1952
4629|4629|a=6378388 rf=297|longlat|Tahaa 54|Tahaa|GCS_Tahaa_1954
4630|4630|a=6378388 rf=297|longlat|IGN72 Nuku Hiva|GCS_IGN72_Nuku_Hiva
4631|4631|a=6378388 rf=297|longlat|K0 1949
4632|4632|a=6378388 rf=297|longlat|Combani 1950|GCS_Combani_1950
4633|4633|a=6378388 rf=297|longlat|IGN56 Lifou|GCS_IGN56_Lifou
4634|4662|a=6378388 rf=297|longlat|IGN72 Grand Terre
4635|4635|a=6378388 rf=297|longlat|ST87 Ouvea
4636|4636|a=6378388 rf=297|longlat|Petrels 1972|GCS_Petrels_1972
4637|4637|a=6378388 rf=297|longlat|Perroud 1950|GCS_Pointe_Geologie_Perroud_1950
4638|4638|a=6378206.4 b=6356583.8|longlat|Saint Pierre et Miquelon 1950|St Pierre Miquelon 1950|GCS_Saint_Pierre_et_Miquelon_1950
4639|4639|a=6378388 rf=297|longlat|MOP78|Uvea SHOM 1978|GCS_MOP78
4640|4383|a=6378137 rf=298.257223563|longlat|RRAF 1991
4641|4641|a=6378388 rf=297|longlat|IGN53 Mare|GCS_IGN53_Mare
4642|4642|a=6378388 rf=297|longlat|ST84 Ile des Pins|GCS_ST84_Ile_des_Pins
4643|4643|a=6378388 rf=297|longlat|ST71 Belep|GCS_ST71_Belep
4644|4644|a=6378388 rf=297|longlat|NEA74 Noumea|GCS_NEA74_Noumea
4645|4381|a=6378388 rf=297|longlat|RGNC 1991
4646|4646|a=6378388 rf=297|longlat|Grand Comoros|IGN50|GCS_Grand_Comoros
4657|4657|a=6377019.27 rf=300|longlat|Reykjavik 1900|GCS_Reykjavik_1900
4658|4658|a=6378388 rf=297|longlat|Hjorsey 1955|GCS_Hjorsey_1955
4659|4659|a=6378137 rf=298.257222101|longlat|ISN93|GCS_ISN_1993
4660|4660|a=6378388 rf=297|longlat|Helle 1954|GCS_Helle_1954
4661|4661|a=6378137 rf=298.257222101|longlat|LKS92|GCS_LKS_1992
4662|4662|a=6378388 rf=297|longlat|IGN72 Grande Terre|GCS_IGN72_Grande_Terre
4663|4663|a=6378388 rf=297|longlat|Porto Santo 1995|Base SE|GCS_Porto_Santo_1995
4664|4664|a=6378388 rf=297|longlat|Azores Oriental 1995|Sao Braz|GCS_Azores_Oriental_1995
4665|4665|a=6378388 rf=297|longlat|Azores Central 1995|Base SW|Graciosa|GCS_Azores_Central_1995
4666|4666|a=6377397.155 rf=299.1528128|longlat|Lisbon 1890|GCS_Lisbon_1890
4667|4667|a=6378137 rf=298.257223563|longlat|IKBD-92|GCS_IKBD_1992
4668|4668|a=6378388 rf=297|longlat|ED79|GCS_European_1979
4669|4669|a=6378137 rf=298.257222101|longlat|LKS94|LKS94 (ETRS89)|GCS_LKS_1994
4670|4670|a=6378137 rf=298.257222101|longlat|IGM95|ETRF89 IT|GCS_IGM_1995
4671|4671|a=6378249.2 b=6356515|longlat|Voirol 1879|GCS_Voirol_1879
4672|4672|a=6378388 rf=297|longlat|Chatham Islands 1971|CI1971|GCS_Chatham_Island_1971
4673|4673|a=6378388 rf=297|longlat|Chatham Islands 1979|CI1979|GCS_Chatham_Islands_1979
4674|4674|a=6378137 rf=298.257222101|longlat|SIRGAS 2000|398|SIRGAS2000 - LatLon|SIRGAS2000|GCS_SIRGAS_2000
4675|4675|a=6378206.4 b=6356583.8|longlat|Guam 1963|GCS_Guam_1963
4676|4676|a=6378245 rf=298.3|longlat|Vientiane 1982|GCS_Vientiane_1982
4677|4677|a=6378245 rf=298.3|longlat|Lao 1993|GCS_Lao_1993
4678|4678|a=6378245 rf=298.3|longlat|Lao 1997|GCS_Lao_1997
4679|4679|a=6378249.145 rf=293.465|longlat|Jouik 1961|GCS_Jouik_1961
4680|4680|a=6378249.145 rf=293.465|longlat|Nouakchott 1965|GCS_Nouakchott_1965
4681|4681|a=6378249.145 rf=293.465|longlat|Mauritania 1999
4682|4682|a=6377276.345 rf=300.8017|longlat|Gulshan 303|GCS_Gulshan_303
4683|4683|a=6378206.4 b=6356583.8|longlat|PRS92|New Luzon|GCS_PRS_1992
4684|4684|a=6378388 rf=297|longlat|Gan 1970|GCS_Gan_1970
4685|4685|a=6378388 rf=297|longlat|Gandajika
4686|4686|a=6378137 rf=298.257222101|longlat|MAGNA-SIRGAS|GCS_MAGNA
4687|4687|a=6378137 rf=298.257222101|longlat|RGPF|GCS_RGPF
4688|4688|a=6378388 rf=297|longlat|Fatu Iva 72|MHEFO 55|GCS_Fatu_Iva_1972
4689|4689|a=6378388 rf=297|longlat|IGN63 Hiva Oa|GCS_IGN63_Hiva_Oa
4690|4690|a=6378388 rf=297|longlat|Tahiti 79|IGN79 Tahiti|GCS_Tahiti_1979
4691|4691|a=6378388 rf=297|longlat|Moorea 87|GCS_Moorea_1987
4692|4692|a=6378388 rf=297|longlat|Maupiti 83|MOP 1983|GCS_Maupiti_1983
4693|4693|a=6378137 rf=298.257223563|longlat|Nakhl-e Ghanem|GCS_Nakhl-e_Ghanem
4694|4694|a=6378137 rf=298.257223563|longlat|POSGAR 94|GCS_POSGAR_1994
4695|4695|a=6378206.4 b=6356583.8|longlat|Katanga 1955|GCS_Katanga_1955
4696|4696|a=6378249.145 rf=293.465|longlat|Kasai 1953|GCS_Kasai_1953
4697|4697|a=6378249.145 rf=293.465|longlat|IGC 1962 6th Parallel South|IGC 1962|GCS_IGC_1962_6th_Parallel_South
4698|4698|a=6378388 rf=297|longlat|IGN 1962 Kerguelen|GCS_Kerguelen_Island_1949
4699|4699|a=6378249.145 rf=293.465|longlat|Le Pouce 1934|Le Pouce (Mauritius 94)|Le Pouce (Mauritius PN 94)|GCS_Le_Pouce_1934
4700|4700|a=6378249.145 rf=293.465|longlat|IGN Astro 1960|Mauritanian Mining Cadastre 1999|GCS_IGN_Astro_1960
4701|4701|a=6378249.145 rf=293.465|longlat|IGCB 1955|Bas Congo 1955|GCS_IGCB_1955
4702|4702|a=6378137 rf=298.257222101|longlat|Mauritania 1999|GCS_Mauritania_1999
4703|4703|a=6378249.145 rf=293.465|longlat|Mhast 1951|GCS_Mhast_1951
4704|4704|a=6378388 rf=297|longlat|Mhast (onshore)|Mhast|GCS_Mhast_Onshore
4705|4705|a=6378388 rf=297|longlat|Mhast (offshore)|Mhast|GCS_Mhast_Offshore
4706|4706|a=6378200 rf=298.3|longlat|Egypt Gulf of Suez S-650 TL|S-650 TL|GCS_Egypt_Gulf_of_Suez_S-650_TL
4707|4707|a=6378388 rf=297|longlat|Tern Island 1961|GCS_Tern_Island_1961
4708|4708|a=6378160 rf=298.25|longlat|Cocos Islands 1965|GCS_Anna_1_1965
4709|4709|a=6378388 rf=297|longlat|Iwo Jima 1945|GCS_Beacon_E_1945
4710|4710|a=6378388 rf=297|longlat|Astro DOS 71|ASTRO DOS 71/4|St. Helena 1971|GCS_DOS_71_4
4711|4711|a=6378388 rf=297|longlat|Marcus Island 1952|GCS_Astro_1952
4712|4712|a=6378388 rf=297|longlat|Ascension Island 1958|GCS_Ascension_Island_1958
4713|4713|a=6378249.145 rf=293.465|longlat|Ayabelle Lighthouse|GCS_Ayabelle
4714|4714|a=6378388 rf=297|longlat|Bellevue|Bellevue (IGN)|GCS_Bellevue_IGN
4715|4715|a=6378388 rf=297|longlat|Camp Area Astro|GCS_Camp_Area
4716|4716|a=6378388 rf=297|longlat|Phoenix Islands 1966|GCS_Canton_1966
4717|4717|a=6378206.4 b=6356583.8|longlat|Cape Canaveral|GCS_Cape_Canaveral
4718|4718|a=6378388 rf=297|longlat|Solomon 1968|GCS_Solomon_1968
4719|4719|a=6378388 rf=297|longlat|Easter Island 1967|GCS_Easter_Island_1967
4720|4720|a=6378135 rf=298.26|longlat|Fiji 1986|FGD 1986|GCS_Fiji_1986
4721|4721|a=6378388 rf=297|longlat|Fiji 1956|GCS_Fiji_1956
4722|4722|a=6378388 rf=297|longlat|South Georgia 1968|GCS_ISTS_061_1968
4723|4723|a=6378206.4 b=6356583.8|longlat|GCGD59|Grand Cayman 1959|GCS_Grand_Cayman_1959
4724|4724|a=6378388 rf=297|longlat|Diego Garcia 1969|GCS_ISTS_073_1969
4725|4725|a=6378388 rf=297|longlat|Johnston Island 1961|Johnston Atoll 1961|GCS_Johnston_Island_1961
4726|4726|a=6378206.4 b=6356583.8|longlat|SIGD61|Little Cayman 1961|GCS_Little_Cayman_1961
4727|4727|a=6378388 rf=297|longlat|Midway 1961|GCS_Midway_1961
4728|4728|a=6378388 rf=297|longlat|PN84|Pico de las Nieves 1984|GCS_Pico_de_Las_Nieves
4729|4729|a=6378388 rf=297|longlat|Pitcairn 1967|GCS_Pitcairn_1967
4730|4730|a=6378388 rf=297|longlat|Santo 1965|Santo (DOS)|GCS_Santo_DOS_1965
4731|4731|a=6378249.145 rf=293.465|longlat|Viti Levu 1916
4732|4732|a=6378270 rf=297|longlat|Marshall Islands 1960|GCS_Wake_Eniwetok_1960
4733|4733|a=6378388 rf=297|longlat|Wake Island 1952|GCS_Wake_Island_1952
4734|4734|a=6378388 rf=297|longlat|Tristan 1968|GCS_Tristan_1968
4735|4735|a=6378388 rf=297|longlat|Kusaie 1951|GCS_Kusaie_1951
4736|4736|a=6378249.145 rf=293.465|longlat|Deception Island|GCS_Deception_Island
4737|4737|a=6378137 rf=298.257222101|longlat|Korea 2000|GCS_Korea_2000
4738|4738|a=6378293.6452088 b=6356617.9876798|longlat|Hong Kong 1963|HK63|GCS_Hong_Kong_1963
4739|4739|a=6378388 rf=297|longlat|Hong Kong 1963(67)|HK63(67)|GCS_Hong_Kong_1963_67
4740|4740|a=6378136 rf=298.257839303|longlat|PZ-90|GCS_PZ_1990
4741|4741|a=6378388 rf=297|longlat|FD54|GCS_FD_1954
4742|4742|a=6378137 rf=298.257222101|longlat|GDM2000|GCS_GDM_2000
4743|4743|a=6378249.145 rf=293.465|longlat|Karbala 1979|Karbala 1979 (Polservice)|GCS_Karbala_1979_Polservice
4744|4744|a=6378249.145 rf=293.465|longlat|Nahrwan 1934|GCS_Nahrwan_1934
4745|4745|a=6377397.155 rf=299.1528128|longlat|RD/83|DHDN|GCS_RD/83
4746|4746|a=6377397.155 rf=299.1528128|longlat|PD/83|DHDN|GCS_PD/83
4747|4747|a=6378137 rf=298.257222101|longlat|GR96|GCS_Greenland_1996
4748|4748|a=6378306.3696 b=6356571.996|longlat|Vanua Levu 1915|Vanua Levu 1917|GCS_Vanua_Levu_1915
4749|4749|a=6378137 rf=298.257222101|longlat|RGNC91-93|GCS_RGNC_1991-93
4750|4750|a=6378137 rf=298.257223563|longlat|ST87 Ouvea|GCS_ST87_Ouvea
4751|4751|a=6377295.664 rf=300.8017|longlat|Kertau (RSO)|GCS_Kertau_RSO
4752|4752|a=6378306.3696 b=6356571.996|longlat|Viti Levu 1912|Viti Levu 1916|GCS_Viti_Levu_1912
4753|4753|a=6378388 rf=297|longlat|fk89|FD54a|GCS_fk89
4754|4754|a=6378388 rf=297|longlat|LGD2006|GCS_LGD2006
4755|4755|a=6378137 rf=298.257223563|longlat|DGN95|IGD95|GCS_DGN_1995
4756|4756|a=6378137 rf=298.257223563|longlat|VN-2000|GCS_VN_2000
4757|4757|a=6378137 rf=298.257223563|longlat|SVY21|GCS_SVY21
4758|4758|a=6378137 rf=298.257223563|longlat|JAD2001|GCS_JAD_2001
4759|4759|a=6378137 rf=298.257222101|longlat|NAD83(NSRS2007)|316|NAD 83 (2007) - LatLon|GCS_NAD_1983_NSRS2007
4760|4760|a=6378145 rf=298.25|longlat|WGS 66|GCS_WGS_1966
4761|4761|a=6378137 rf=298.257222101|longlat|HTRS96|GCS_HTRS96
4762|4762|a=6378137 rf=298.257223563|longlat|BDA2000|GCS_Bermuda_2000
4763|4763|a=6378137 rf=298.257223563|longlat|Pitcairn 2006|GCS_Pitcairn_2006
4764|4764|a=6378137 rf=298.257222101|longlat|RSRGD2000|GCS_RSRGD2000
4765|4765|a=6378137 rf=298.257222101|longlat|Slovenia 1996|D96|GCS_Slovenia_1996
4801|4149|a=6377397.155 rf=299.1528128 pm=7.4395833333333|longlat|Bern 1898 (Bern)|GCS_Bern_1898_Bern
4802|4218|a=6378388 rf=297 pm=-74.080916666667|longlat|Bogota 1975 (Bogota)|GCS_Bogota_Bogota
4803|4207|a=6378388 rf=297 pm=-9.1319061111111|longlat|Lisbon (Lisbon)|Lisbon 1937 (Lisbon)|DLx|GCS_Lisbon_Lisbon
4804|4257|a=6377397.155 rf=299.1528128 pm=106.80771944444|longlat|Makassar (Jakarta)|GCS_Makassar_Jakarta
4805|4312|a=6377397.155 rf=299.1528128 pm=-17.666666666667|longlat|MGI (Ferro)|GCS_MGI_Ferro
4806|4265|a=6378388 rf=297 pm=12.452333333333|longlat|Monte Mario (Rome)|Rome 1940 (Rome)|GCS_Monte_Mario_Rome
4807|4275|a=6378249.2 b=6356515 pm=2.33722917||NTF (Paris)|GCS_NTF_Paris
4808|4808|a=6377397.155 rf=299.1528128 pm=106.80771944444|longlat|Padang (Jakarta)
4809|4215|a=6378388 rf=297 pm=4.367975|longlat|BD50 (Brussels)|Belge 1950 (Brussels)|GCS_Belge_1950_Brussels
4810|4297|a=6378388 rf=297 pm=2.33722917||Tananarive (Paris)|GCS_Tananarive_1925_Paris
4811|4304|a=6378249.2 b=6356515 pm=2.33722917||Voirol 1875 (Paris)|GCS_Voirol_1875_Paris
4813|4211|a=6377397.155 rf=299.1528128 pm=106.80771944444|longlat|Batavia (Jakarta)|Genuk (Jakarta)|GCS_Batavia_Jakarta
4814|4308|a=6377397.155 rf=299.1528128 pm=18.058277777778|longlat|RT38 (Stockholm)|GCS_RT38_Stockholm
4815|4120|a=6377397.155 rf=299.1528128 pm=23.7163375|longlat|Greek (Athens)|GCS_Greek_Athens
4816|4223|a=6378249.2 b=6356515 pm=2.33722917||Carthage (Paris)|GCS_Carthage_Paris
4817|4273|a=6377492.018 rf=299.1528128 pm=10.722916666667|longlat|NGO 1948 (Oslo)|GCS_NGO_1948_Oslo
4818|4156|a=6377397.155 rf=299.1528128 pm=-17.666666666667|longlat|S-JTSK (Ferro)|GCS_S_JTSK_Ferro
4819|4819|a=6378249.145 rf=293.465 pm=2.33722917||Nord Sahara 1959 (Paris)
4820|4613|a=6377397.155 rf=299.1528128 pm=106.80771944444|longlat|Segara (Jakarta)|Samboja (Jakarta)|GCS_Gunung_Segara_Jakarta
4821|4821|a=6378249.2 b=6356515 pm=2.33722917||Voirol 1879 (Paris)|GCS_Voirol_1879_Paris
4823|4823|a=6378388 rf=297|longlat|Sao Tome|Fortaleza|Island of Sao Tome datum|GCS_Sao_Tome
4824|4824|a=6378388 rf=297|longlat|Principe|Morro do Papagaio|Island of Principe datum|GCS_Principe
4883|4765|a=6378137 rf=298.257222101|longlat|Slovenia 1996
4885|4764|a=6378137 rf=298.257222101|longlat|RSRGD2000
4887|4762|a=6378137 rf=298.257223563|longlat|BDA2000
4889|4761|a=6378137 rf=298.257222101|longlat|HTRS96
4891|4760|a=6378145 rf=298.25|longlat|WGS 66
4893|4759|a=6378137 rf=298.257222101|longlat|NAD83(NSRS2007)
4895|4758|a=6378137 rf=298.257223563|longlat|JAD2001
4898|4755|a=6378137 rf=298.257223563|longlat|DGN95
4900|4754|a=6378388 rf=297|longlat|LGD2006
4901|4901|a=6376523 rf=308.64 pm=2.3372083333333||ATF (Paris)|GCS_ATF_Paris
4902|4902|a=6376523 rf=308.64 pm=2.33722917||NDG (Paris)
4903|4903|a=6378298.3 rf=294.73 pm=-3.687375|longlat|Madrid 1870 (Madrid)|Madrid|GCS_Madrid_1870_Madrid
4904|4666|a=6377397.155 rf=299.1528128 pm=-9.1319061111111|longlat|Lisbon 1890 (Lisbon)|GCS_Lisbon_1890_Lisbon
4907|4749|a=6378137 rf=298.257222101|longlat|RGNC91-93
4909|4747|a=6378137 rf=298.257222101|longlat|GR96
4921|4742|a=6378137 rf=298.257222101|longlat|GDM2000
4923|4740|a=6378136 rf=298.257839303|longlat|PZ-90
4925|4702|a=6378137 rf=298.257222101|longlat|Mauritania 1999
4927|4737|a=6378137 rf=298.257222101|longlat|Korea 2000
4929|4694|a=6378137 rf=298.257223563|longlat|POSGAR 94
4931|4176|a=6378137 rf=298.257222101|longlat|Australian Antarctic
4933|4151|a=6378137 rf=298.257222101|longlat|CHTRS95
4935|4180|a=6378137 rf=298.257222101|longlat|EST97
4937|4258|a=6378137 rf=298.257222101|longlat|ETRS89
4939|4283|a=6378137 rf=298.257222101|longlat|GDA94
4941|4148|a=6378137 rf=298.257223563|longlat|Hartebeesthoek94
4943|4173|a=6378137 rf=298.257222101|longlat|IRENET95
4945|4659|a=6378137 rf=298.257222101|longlat|ISN93
4947|4612|a=6378137 rf=298.257222101|longlat|JGD2000
4949|4661|a=6378137 rf=298.257222101|longlat|LKS92
4951|4669|a=6378137 rf=298.257222101|longlat|LKS94
4953|4130|a=6378137 rf=298.257223563|longlat|Moznet
4955|4617|a=6378137 rf=298.257222101|longlat|NAD83(CSRS)
4957|4152|a=6378137 rf=298.257222101|longlat|NAD83(HARN)
4959|4167|a=6378137 rf=298.257222101|longlat|NZGD2000
4961|4190|a=6378137 rf=298.257222101|longlat|POSGAR 98
4963|4189|a=6378137 rf=298.257222101|longlat|REGVEN
4965|4171|a=6378137 rf=298.257222101|longlat|RGF93 v1
4967|4624|a=6378137 rf=298.257222101|longlat|RGFG95
4969|4381|a=6378388 rf=297|longlat|RGNC 1991
4971|4627|a=6378137 rf=298.257222101|longlat|RGR92
4973|4383|a=6378137 rf=298.257223563|longlat|RRAF 1991
4975|4170|a=6378137 rf=298.257222101|longlat|SIRGAS 1995
4977|4619|a=6378137 rf=298.257222101|longlat|SWEREF99
4979|4326|a=6378137 rf=298.257223563|longlat|WGS 84
4981|4163|a=6378137 rf=298.257223563|longlat|Yemen NGN96
4983|4670|a=6378137 rf=298.257222101|longlat|IGM95
4985|4322|a=6378135 rf=298.26|longlat|WGS 72
4987|4324|a=6378135 rf=298.26|longlat|WGS 72BE
4989|4674|a=6378137 rf=298.257222101|longlat|SIRGAS 2000
4991|4677|a=6378245 rf=298.3|longlat|Lao 1993
4993|4678|a=6378245 rf=298.3|longlat|Lao 1997
4995|4683|a=6378206.4 b=6356583.8|longlat|PRS92
4997|4686|a=6378137 rf=298.257222101|longlat|MAGNA-SIRGAS
4999|4687|a=6378137 rf=298.257222101|longlat|RGPF
5012|5013|a=6378137 rf=298.257222101|longlat|PTRA08
5013|5013|a=6378137 rf=298.257222101|longlat|PTRA08|GCS_PTRA08
5132|4301|a=6377397.155 rf=299.1528128 pm=0.0028902777777778|longlat|Tokyo 1892|Tokyo 1898
5228|5228|a=6377397.155 rf=299.1528128|longlat|S-JTSK/05|GCS_S_JTSK/05
5229|5228|a=6377397.155 rf=299.1528128 pm=-17.666666666667|longlat|S-JTSK/05 (Ferro)|GCS_S_JTSK/05_Ferro
5233|5233|a=6377276.345 rf=300.8017|longlat|SLD99|GCS_SLD99
5245|5246|a=6378137 rf=298.257222101|longlat|GDBD2009
5246|5246|a=6378137 rf=298.257222101|longlat|GDBD2009|GCS_GDBD2009
5251|5252|a=6378137 rf=298.257222101|longlat|TUREF
5252|5252|a=6378137 rf=298.257222101|longlat|TUREF|GCS_TUREF
5263|5264|a=6378137 rf=298.257222101|longlat|DRUKREF 03
5264|5264|a=6378137 rf=298.257222101|longlat|DRUKREF 03|GCS_DRUKREF_03
5323|5324|a=6378137 rf=298.257222101|longlat|ISN2004
5324|5324|a=6378137 rf=298.257222101|longlat|ISN2004|GCS_ISN_2004
5340|5340|a=6378137 rf=298.257223563|longlat|POSGAR 2007|Marco de Referencia Geodésico Nacional Oficial|GCS_POSGAR_2007
5342|5340|a=6378137 rf=298.257223563|longlat|POSGAR 2007
5353|5354|a=6378137 rf=298.257222101|longlat|MARGEN
5354|5354|a=6378137 rf=298.257222101|longlat|MARGEN|GCS_MARGEN
5359|5360|a=6378137 rf=298.257222101|longlat|SIRGAS-Chile 2002
5360|5360|a=6378137 rf=298.257222101|longlat|SIRGAS-Chile 2002|SIRGAS-Chile realización 1|SIRGAS-Chile epoch 2002.00|SIRGAS-Chile|GCS_SIRGAS-Chile
5364|5365|a=6378137 rf=298.257223563|longlat|CR05
5365|5365|a=6378137 rf=298.257223563|longlat|CR05|GCS_CR05
5370|5371|a=6378137 rf=298.257222101|longlat|MACARIO SOLIS
5371|5371|a=6378137 rf=298.257222101|longlat|MACARIO SOLIS|GCS_MARCARIO_SOLIS
5372|5373|a=6378137 rf=298.257222101|longlat|Peru96
5373|5373|a=6378137 rf=298.257222101|longlat|Peru96|GCS_Peru96
5380|5381|a=6378137 rf=298.257223563|longlat|SIRGAS-ROU98
5381|5381|a=6378137 rf=298.257223563|longlat|SIRGAS-ROU98|GCS_SIRGAS-ROU98
5392|5393|a=6378137 rf=298.257222101|longlat|SIRGAS_ES2007.8
5393|5393|a=6378137 rf=298.257222101|longlat|SIRGAS_ES2007.8|GCS_SIRGAS_ES2007.8
5451|5451|a=6378206.4 b=6356583.8|longlat|Ocotepeque 1935|GCS_Ocotepeque_1935
5464|5464|a=6378293.6452088 b=6356617.9876798|longlat|Sibun Gorge 1922|GCS_Sibun_Gorge_1922
5467|5467|a=6378206.4 b=6356583.8|longlat|Panama-Colon 1911|GCS_Panama-Colon_1911
5488|5489|a=6378137 rf=298.257222101|longlat|RGAF09
5489|5489|a=6378137 rf=298.257222101|longlat|RGAF09|RGAF09 (lat-lon)|GCS_RGAF09
5524|5524|a=6378388 rf=297|longlat|Corrego Alegre 1961|GCS_Corrego_Alegre_1961
5527|5527|a=6378160 rf=298.25|longlat|SAD69(96)|GCS_SAD_1969_96
5545|5546|a=6378137 rf=298.257222101|longlat|PNG94
5546|5546|a=6378137 rf=298.257222101|longlat|PNG94|GCS_PNG94
5560|5561|a=6378245 rf=298.3|longlat|UCS-2000
5561|5561|a=6378245 rf=298.3|longlat|UCS-2000|GCS_Ukraine_2000
5592|5593|a=6378137 rf=298.257222101|longlat|FEH2010
5593|5593|a=6378137 rf=298.257222101|longlat|FEH2010|GCS_FEH2010
5681|5681|a=6377397.155 rf=299.1528128|longlat|DB_REF|DB_REF2003|DB_REF2016|GCS_DB_REF
5830|5681|a=6377397.155 rf=299.1528128|longlat|DB_REF
5885|5886|a=6378137 rf=298.257222101|longlat|TGD2005
5886|5886|a=6378137 rf=298.257222101|longlat|TGD2005|GCS_TGD2005
6134|6135|a=6378137 rf=298.257222101|longlat|CIGD11
6135|6135|a=6378137 rf=298.257222101|longlat|CIGD11|GCS_CIGD11
6207|6207|a=6377276.345 rf=300.8017|longlat|Nepal 1981|GCS_Nepal_Nagarkot
6310|6311|a=6378137 rf=298.257223563|longlat|CGRS93
6311|6311|a=6378137 rf=298.257223563|longlat|CGRS93|GCS_CGRS_1993
6318|6318|a=6378137 rf=298.257222101|longlat|NAD83(2011)|415|NAD 83 (2011) Epoch 2010 - LatLon|GCS_NAD_1983_2011
6319|6318|a=6378137 rf=298.257222101|longlat|NAD83(2011)
6321|6322|a=6378137 rf=298.257222101|longlat|NAD83(PA11)
6322|6322|a=6378137 rf=298.257222101|longlat|NAD83(PA11)|207|NAD 83 (PA11) Epoch 2010 - LatLon|GCS_NAD_1983_PA11
6324|6325|a=6378137 rf=298.257222101|longlat|NAD83(MA11)
6325|6325|a=6378137 rf=298.257222101|longlat|NAD83(MA11)|393|NAD 83 (MA11) Epoch 2010 - LatLon|GCS_NAD_1983_MA11
6364|6365|a=6378137 rf=298.257222101|longlat|Mexico ITRF2008
6365|6365|a=6378137 rf=298.257222101|longlat|Mexico ITRF2008|Red Geodesica Nacional ITRF2008|GCS_Mexico_ITRF2008
6667|6668|a=6378137 rf=298.257222101|longlat|JGD2011
6668|6668|a=6378137 rf=298.257222101|longlat|JGD2011|416|JGD2011 - LatLon|GCS_JGD_2011
6705|6706|a=6378137 rf=298.257222101|longlat|RDN2008
6706|6706|a=6378137 rf=298.257222101|longlat|RDN2008|ETRF2000 epoca 2008.0|GCS_RDN2008
6782|6783|a=6378137 rf=298.257222101|longlat|NAD83(CORS96)
6783|6783|a=6378137 rf=298.257222101|longlat|NAD83(CORS96)|302|NAD 83 (CORS96) Epoch 1997.0 - LatLon|338|NAD 83 (CORS96) Epoch 2002.0 - LatLon|GCS_NAD_1983_CORS96
6881|6881|a=6378249.145 rf=293.465|longlat|Aden 1925|GCS_Aden_1925
6882|6882|a=6378249.145 rf=293.465|longlat|Bekaa Valley 1920|GCS_Bekaa_Valley_1920
6883|6883|a=6378388 rf=297|longlat|Bioko|GCS_Bioko
6892|6892|a=6378249.145 rf=293.465|longlat|South East Island 1943|GCS_South_East_Island_1943
6894|6894|a=6378249.145 rf=293.465|longlat|Gambia|GCS_Gambia
6979|6979|a=6378137 rf=298.257222101|longlat|IGD05
6980|6979|a=6378137 rf=298.257222101|longlat|IGD05
6982|6983|a=6378137 rf=298.257222101|longlat|IG05 Intermediate CRS
6983|6983|a=6378137 rf=298.257222101|longlat|IG05 Intermediate CRS|IG05_Intermediate_CRS
6986|6986|a=6378137 rf=298.257222101|longlat|IGD05/12
6987|6986|a=6378137 rf=298.257222101|longlat|IGD05/12
6989|6990|a=6378137 rf=298.257222101|longlat|IG05/12 Intermediate CRS
6990|6990|a=6378137 rf=298.257222101|longlat|IG05/12 Intermediate CRS|IG05(2012)_Intermediate_CRS
7034|4463|a=6378137 rf=298.257222101|longlat|RGSPM06 (lon-lat)
7035|4463|a=6378137 rf=298.257222101|longlat|RGSPM06 (lon-lat)|RGSPM06_(lon-lat)
7036|4627|a=6378137 rf=298.257222101|longlat|RGR92 (lon-lat)
7037|4627|a=6378137 rf=298.257222101|longlat|RGR92 (lon-lat)|RGR92_(lon-lat)
7038|4470|a=6378137 rf=298.257222101|longlat|RGM04 (lon-lat)
7039|4470|a=6378137 rf=298.257222101|longlat|RGM04 (lon-lat)|RGM04_(lon-lat)
7040|4624|a=6378137 rf=298.257222101|longlat|RGFG95 (lon-lat)
7041|4624|a=6378137 rf=298.257222101|longlat|RGFG95 (lon-lat)|RGFG95_(lon-lat)
7042|4171|a=6378137 rf=298.257222101|longlat|RGF93 v1 (lon-lat)
7072|7073|a=6378137 rf=298.257222101|longlat|RGTAAF07
7073|7073|a=6378137 rf=298.257222101|longlat|RGTAAF07|RGTAAF07 (lat-lon)|GCS_RGTAAF07
7084|4171|a=6378137 rf=298.257222101|longlat|RGF93 v1 (lon-lat)|RGF93 (lon-lat)|RGF93_(lon-lat)
7085|5489|a=6378137 rf=298.257222101|longlat|RGAF09 (lon-lat)
7086|5489|a=6378137 rf=298.257222101|longlat|RGAF09 (lon-lat)|RGAF09_(lon-lat)
7087|7073|a=6378137 rf=298.257222101|longlat|RGTAAF07 (lon-lat)
7088|7073|a=6378137 rf=298.257222101|longlat|RGTAAF07 (lon-lat)
7133|7073|a=6378137 rf=298.257222101|longlat|RGTAAF07 (lon-lat)|RGTAAF07_(lon-lat)
7135|7136|a=6378137 rf=298.257223563|longlat|IGD05
7136|7136|a=6378137 rf=298.257223563|longlat|IGD05
7138|7139|a=6378137 rf=298.257223563|longlat|IGD05/12
7139|7139|a=6378137 rf=298.257223563|longlat|IGD05/12|IGD05(2012)
7372|7373|a=6378137 rf=298.257222101|longlat|ONGD14
7373|7373|a=6378137 rf=298.257222101|longlat|ONGD14
7657|9053|a=6378137 rf=298.257223563|longlat|WGS 84 (G730)
7659|9054|a=6378137 rf=298.257223563|longlat|WGS 84 (G873)
7661|9055|a=6378137 rf=298.257223563|longlat|WGS 84 (G1150)
7663|9056|a=6378137 rf=298.257223563|longlat|WGS 84 (G1674)
7665|9057|a=6378137 rf=298.257223563|longlat|WGS 84 (G1762)
7678|9474|a=6378136 rf=298.257839303|longlat|PZ-90.02
7680|9475|a=6378136 rf=298.257839303|longlat|PZ-90.11
7682|7683|a=6378136.5 rf=298.2564151|longlat|GSK-2011
7683|7683|a=6378136.5 rf=298.2564151|longlat|GSK-2011
7685|7686|a=6378137 rf=298.257222101|longlat|Kyrg-06
7686|7686|a=6378137 rf=298.257222101|longlat|Kyrg-06
7797|7798|a=6378137 rf=298.257222101|longlat|BGS2005
7798|7798|a=6378137 rf=298.257222101|longlat|BGS2005
7816|8888|a=6378137 rf=298.257223563|longlat|WGS 84 (Transit)
7843|7844|a=6378137 rf=298.257222101|longlat|GDA2020
7844|7844|a=6378137 rf=298.257222101|longlat|GDA2020|284|GDA2020 - LatLon
7880|7881|a=6378137 rf=298.257223563|longlat|St. Helena Tritan
7881|7881|a=6378137 rf=298.257223563|longlat|St. Helena Tritan|WGS 84 Tritan St. Helena|St_Helena_Tritan
7885|7886|a=6378137 rf=298.257222101|longlat|SHGD2015
7886|7886|a=6378137 rf=298.257222101|longlat|SHGD2015
7900|8988|a=6378137 rf=298.257222101|longlat|ITRF88
7901|8989|a=6378137 rf=298.257222101|longlat|ITRF89
7902|8990|a=6378137 rf=298.257222101|longlat|ITRF90
7903|8991|a=6378137 rf=298.257222101|longlat|ITRF91
7904|8992|a=6378137 rf=298.257222101|longlat|ITRF92
7905|8993|a=6378137 rf=298.257222101|longlat|ITRF93
7906|8994|a=6378137 rf=298.257222101|longlat|ITRF94
7907|8995|a=6378137 rf=298.257222101|longlat|ITRF96
7908|8996|a=6378137 rf=298.257222101|longlat|ITRF97
7909|8997|a=6378137 rf=298.257222101|longlat|ITRF2000
7910|8998|a=6378137 rf=298.257222101|longlat|ITRF2005
7911|8999|a=6378137 rf=298.257222101|longlat|ITRF2008
7912|9000|a=6378137 rf=298.257222101|longlat|ITRF2014
7915|9059|a=6378137 rf=298.257222101|longlat|ETRF89
7917|9060|a=6378137 rf=298.257222101|longlat|ETRF90
7919|9061|a=6378137 rf=298.257222101|longlat|ETRF91
7921|9062|a=6378137 rf=298.257222101|longlat|ETRF92
7923|9063|a=6378137 rf=298.257222101|longlat|ETRF93
7925|9064|a=6378137 rf=298.257222101|longlat|ETRF94
7927|9065|a=6378137 rf=298.257222101|longlat|ETRF96
7929|9066|a=6378137 rf=298.257222101|longlat|ETRF97
7931|9067|a=6378137 rf=298.257222101|longlat|ETRF2000
8042|8042|a=6376045 rf=310 pm=-17.666666666667|longlat|Gusterberg (Ferro)|S-SC|Stable Cadastre|Gusterberg(Ferro)
8043|8043|a=6376045 rf=310 pm=-17.666666666667|longlat|St. Stephen (Ferro)|Stable cadastre|S-SC|St._Stephen(Ferro)
8085|8086|a=6378137 rf=298.257222101|longlat|ISN2016
8086|8086|a=6378137 rf=298.257222101|longlat|ISN2016
8231|8232|a=6378137 rf=298.257222101|longlat|NAD83(CSRS96)
8232|8232|a=6378137 rf=298.257222101|longlat|NAD83(CSRS96)|230|NAD83(CSRS96) v1 - LatLon|NAD83(CSRS96)v1
8235|8237|a=6378137 rf=298.257222101|longlat|NAD83(CSRS)v2
8237|8237|a=6378137 rf=298.257222101|longlat|NAD83(CSRS)v2|NAD83(CSRS98)|285|NAD83(CSRS) v2 - LatLon|NAD83(CSRS) 1997
8239|8240|a=6378137 rf=298.257222101|longlat|NAD83(CSRS)v3
8240|8240|a=6378137 rf=298.257222101|longlat|NAD83(CSRS)v3|320|NAD83(CSRS) v3 - LatLon|NAD83(CSRS) 1997
8244|8246|a=6378137 rf=298.257222101|longlat|NAD83(CSRS)v4
8246|8246|a=6378137 rf=298.257222101|longlat|NAD83(CSRS)v4|340|NAD83(CSRS) v4 - LatLon|NAD83(CSRS) 2002
8248|8249|a=6378137 rf=298.257222101|longlat|NAD83(CSRS)v5
8249|8249|a=6378137 rf=298.257222101|longlat|NAD83(CSRS)v5|377|NAD83(CSRS) v5 - LatLon|NAD83(CSRS) 2005
8251|8252|a=6378137 rf=298.257222101|longlat|NAD83(CSRS)v6
8252|8252|a=6378137 rf=298.257222101|longlat|NAD83(CSRS)v6|292|NAD83(CSRS) v6 - LatLon|NAD83(CSRS) 2010
8254|8255|a=6378137 rf=298.257222101|longlat|NAD83(CSRS)v7
8255|8255|a=6378137 rf=298.257222101|longlat|NAD83(CSRS)v7|236|NAD83(CSRS) v7 - LatLon|NAD83(CSRS) 2010
8351|8351|a=6377397.155 rf=299.1528128|longlat|S-JTSK [JTSK03]|S-JTSK (JTSK03)|S-JTSK_[JTSK03]
8399|9068|a=6378137 rf=298.257222101|longlat|ETRF2005
8403|9069|a=6378137 rf=298.257222101|longlat|ETRF2014
8426|8427|a=6378137 rf=298.257222101|longlat|Hong Kong Geodetic CS
8427|8427|a=6378137 rf=298.257222101|longlat|Hong Kong Geodetic CS|Hong_Kong_Geodetic_CS
8428|8428|a=6378388 rf=297|longlat|Macao 1920|Macao_1920
8430|8431|a=6378137 rf=298.257222101|longlat|Macao 2008
8431|8431|a=6378137 rf=298.257222101|longlat|Macao 2008|GCS_MACAO_2008
8449|4152|a=6378137 rf=298.257222101|longlat|NAD83(FBN)
8542|8860|a=6378137 rf=298.257222101|longlat|NAD83(FBN)
8544|8545|a=6378137 rf=298.257222101|longlat|NAD83(HARN Corrected)
8545|8545|a=6378137 rf=298.257222101|longlat|NAD83(HARN Corrected)|NAD83(1997 PRVI)|291|NAD 83 (HARN) CORRECTED - LatLon|NAD_1983_(HARN_Corrected)
8684|8685|a=6378137 rf=298.257222101|longlat|SRB_ETRS89
8685|8685|a=6378137 rf=298.257222101|longlat|SRB_ETRS89|STRS00
8694|8694|a=6378249.145 rf=293.465|longlat|Camacupa 2015|Camacupa|Camacupa_2015
8698|8699|a=6378137 rf=298.257222101|longlat|RSAO13
8699|8699|a=6378137 rf=298.257222101|longlat|RSAO13
8817|8818|a=6378137 rf=298.257222101|longlat|MTRF-2000
8818|8818|a=6378137 rf=298.257222101|longlat|MTRF-2000
8860|8860|a=6378137 rf=298.257222101|longlat|NAD83(FBN)|NAD83(2002 PRVI)|NAD83(2002 AS)|NAD83(2002 GU)|262|NAD 83 (FBN) - LatLon|NAD_1983_(FBN)
8888|8888|a=6378137 rf=298.257223563|longlat|WGS 84 (Transit)|WGS 84 (Original)|426|WGS 84 TRANSIT - LatLon|WGS_1984_(Transit)
8899|8900|a=6378137 rf=298.257222101|longlat|RGWF96
8900|8900|a=6378137 rf=298.257222101|longlat|RGWF96|RGWF96 (lat-lon)
8901|8900|a=6378137 rf=298.257222101|longlat|RGWF96 (lon-lat)
8902|8900|a=6378137 rf=298.257222101|longlat|RGWF96 (lon-lat)|RGWF96_(lon-lat)
8906|8907|a=6378137 rf=298.257222101|longlat|CR-SIRGAS
8907|8907|a=6378137 rf=298.257222101|longlat|CR-SIRGAS
8916|8972|a=6378137 rf=298.257222101|longlat|SIRGAS-CON DGF00P01
8918|8973|a=6378137 rf=298.257222101|longlat|SIRGAS-CON DGF01P01
8920|8974|a=6378137 rf=298.257222101|longlat|SIRGAS-CON DGF01P02
8922|8975|a=6378137 rf=298.257222101|longlat|SIRGAS-CON DGF02P01
8924|8976|a=6378137 rf=298.257222101|longlat|SIRGAS-CON DGF04P01
8926|8977|a=6378137 rf=298.257222101|longlat|SIRGAS-CON DGF05P01
8928|8978|a=6378137 rf=298.257222101|longlat|SIRGAS-CON DGF06P01
8930|8979|a=6378137 rf=298.257222101|longlat|SIRGAS-CON DGF07P01
8932|8980|a=6378137 rf=298.257222101|longlat|SIRGAS-CON DGF08P01
8934|8981|a=6378137 rf=298.257222101|longlat|SIRGAS-CON SIR09P01
8936|8982|a=6378137 rf=298.257222101|longlat|SIRGAS-CON SIR10P01
8938|8983|a=6378137 rf=298.257222101|longlat|SIRGAS-CON SIR11P01
8940|8984|a=6378137 rf=298.257222101|longlat|SIRGAS-CON SIR13P01
8942|8985|a=6378137 rf=298.257222101|longlat|SIRGAS-CON SIR14P01
8944|8986|a=6378137 rf=298.257222101|longlat|SIRGAS-CON SIR15P01
8946|8987|a=6378137 rf=298.257222101|longlat|SIRGAS-CON SIR17P01
8948|8949|a=6378137 rf=298.257222101|longlat|SIRGAS-Chile 2010
8949|8949|a=6378137 rf=298.257222101|longlat|SIRGAS-Chile 2010|SIRGAS-Chile realización 2|SIRGAS-Chile epoch 2010.00|SIRGAS-Chile_2010
8972|8972|a=6378137 rf=298.257222101|longlat|SIRGAS-CON DGF00P01|322|SIRGAS-CON DGF00P01 - LatLon|SIRGAS-CON_DGF00P01
8973|8973|a=6378137 rf=298.257222101|longlat|SIRGAS-CON DGF01P01|422|SIRGAS-CON DGF01P01 - LatLon|SIRGAS-CON_DGF01P01
8974|8974|a=6378137 rf=298.257222101|longlat|SIRGAS-CON DGF01P02|321|SIRGAS-CON DGF01P02 - LatLon|SIRGAS-CON_DGF01P02
8975|8975|a=6378137 rf=298.257222101|longlat|SIRGAS-CON DGF02P01|418|SIRGAS-CON DGF02P01 - LatLon|SIRGAS-CON_DGF02P01
8976|8976|a=6378137 rf=298.257222101|longlat|SIRGAS-CON DGF04P01|366|SIRGAS-CON DGF04P01 - LatLon|SIRGAS-CON_DGF04P01
8977|8977|a=6378137 rf=298.257222101|longlat|SIRGAS-CON DGF05P01|290|SIRGAS-CON DGF05P01 - LatLon|SIRGAS-CON_DGF05P01
8978|8978|a=6378137 rf=298.257222101|longlat|SIRGAS-CON DGF06P01|223|SIRGAS-CON DGF06P01 - LatLon|SIRGAS-CON_DGF06P01
8979|8979|a=6378137 rf=298.257222101|longlat|SIRGAS-CON DGF07P01|296|SIRGAS-CON DGF07P01 - LatLon|SIRGAS-CON_DGF07P01
8980|8980|a=6378137 rf=298.257222101|longlat|SIRGAS-CON DGF08P01|276|SIRGAS-CON DGF08P01 - LatLon|SIRGAS-CON_DGF08P01
8981|8981|a=6378137 rf=298.257222101|longlat|SIRGAS-CON SIR09P01|395|SIRGAS-CON SIR09P01 - LatLon|SIRGAS-CON_SIR09P01
8982|8982|a=6378137 rf=298.257222101|longlat|SIRGAS-CON SIR10P01|456|SIRGAS-CON SIR10P01 - LatLon|SIRGAS-CON_SIR10P01
8983|8983|a=6378137 rf=298.257222101|longlat|SIRGAS-CON SIR11P01|307|SIRGAS-CON SIR11P01 - LatLon|SIRGAS-CON_SIR11P01
8984|8984|a=6378137 rf=298.257222101|longlat|SIRGAS-CON SIR13P01|240|SIRGAS-CON SIR13P01 - LatLon|SIRGAS-CON_SIR13P01
8985|8985|a=6378137 rf=298.257222101|longlat|SIRGAS-CON SIR14P01|380|SIRGAS-CON SIR14P01 - LatLon|SIRGAS-CON_SIR14P01
8986|8986|a=6378137 rf=298.257222101|longlat|SIRGAS-CON SIR15P01|249|SIRGAS-CON SIR15P01 - LatLon|SIRGAS-CON_SIR15P01
8987|8987|a=6378137 rf=298.257222101|longlat|SIRGAS-CON SIR17P01|396|SIRGAS-CON SIR17P01 - LatLon|SIRGAS-CON_SIR17P01
8988|8988|a=6378137 rf=298.257222101|longlat|ITRF88|ITRF88 - LatLon|337|GCS_ITRF_1988
8989|8989|a=6378137 rf=298.257222101|longlat|ITRF89|ITRF89 - LatLon|401|GCS_ITRF_1989
8990|8990|a=6378137 rf=298.257222101|longlat|ITRF90|ITRF90 - LatLon|254|GCS_ITRF_1990
8991|8991|a=6378137 rf=298.257222101|longlat|ITRF91|ITRF91 - LatLon|259|GCS_ITRF_1991
8992|8992|a=6378137 rf=298.257222101|longlat|ITRF92|ITRF92 - LatLon|326|GCS_ITRF_1992
8993|8993|a=6378137 rf=298.257222101|longlat|ITRF93|ITRF93 - LatLon|450|GCS_ITRF_1993
8994|8994|a=6378137 rf=298.257222101|longlat|ITRF94|ITRF94 - LatLon|434|GCS_ITRF_1994
8995|8995|a=6378137 rf=298.257222101|longlat|ITRF96|ITRF96 - LatLon|389|GCS_ITRF_1996
8996|8996|a=6378137 rf=298.257222101|longlat|ITRF97|ITRF97 - LatLon|268|GCS_ITRF_1997
8997|8997|a=6378137 rf=298.257222101|longlat|ITRF2000|ITRF2000 - LatLon|300|GCS_ITRF_2000
8998|8998|a=6378137 rf=298.257222101|longlat|ITRF2005|ITRF2005 - LatLon|403|GCS_ITRF_2005
8999|8999|a=6378137 rf=298.257222101|longlat|ITRF2008|ITRF2008 - LatLon|392|GCS_ITRF_2008
9000|9000|a=6378137 rf=298.257222101|longlat|ITRF2014|ITRF2014 - LatLon|333
9002|9003|a=6378137 rf=298.257222101|longlat|IGS97
9003|9003|a=6378137 rf=298.257222101|longlat|IGS97|440|IGS97 - LatLon
9005|9006|a=6378137 rf=298.257222101|longlat|IGS00
9006|9006|a=6378137 rf=298.257222101|longlat|IGS00|364|IGS00 - LatLon
9008|9009|a=6378137 rf=298.257222101|longlat|IGb00
9009|9009|a=6378137 rf=298.257222101|longlat|IGb00|336|IGb00 - LatLon
9011|9012|a=6378137 rf=298.257222101|longlat|IGS05
9012|9012|a=6378137 rf=298.257222101|longlat|IGS05|441|IGS05 - LatLon
9013|9014|a=6378137 rf=298.257222101|longlat|IGS08
9014|9014|a=6378137 rf=298.257222101|longlat|IGS08|424|IGS08 - LatLon|GCS_IGS08
9016|9017|a=6378137 rf=298.257222101|longlat|IGb08
9017|9017|a=6378137 rf=298.257222101|longlat|IGb08|297|IGb08 - LatLon
9018|9019|a=6378137 rf=298.257222101|longlat|IGS14
9019|9019|a=6378137 rf=298.257222101|longlat|IGS14|406|IGS14 - LatLon
9053|9053|a=6378137 rf=298.257223563|longlat|WGS 84 (G730)|374|WGS 84 (G730) - LatLon|WGS_1984_(G730)
9054|9054|a=6378137 rf=298.257223563|longlat|WGS 84 (G873)|208|WGS 84 (G873) - LatLon|WGS_1984_(G873)
9055|9055|a=6378137 rf=298.257223563|longlat|WGS 84 (G1150)|228|WGS 84 (G1150) - LatLon|WGS_1984_(G1150)
9056|9056|a=6378137 rf=298.257223563|longlat|WGS 84 (G1674)|237|WGS 84 (G1674) - LatLon|WGS_1984_(G1674)
9057|9057|a=6378137 rf=298.257223563|longlat|WGS 84 (G1762)|265|WGS 84 (G1762) - LatLon|WGS 84 (G1762')|WGS_1984_(G1762)
9059|9059|a=6378137 rf=298.257222101|longlat|ETRF89|247|ETRF89 - LatLon|GCS_ETRF_1989
9060|9060|a=6378137 rf=298.257222101|longlat|ETRF90|224|ETRF90 - LatLon
9061|9061|a=6378137 rf=298.257222101|longlat|ETRF91|343|ETRF91 - LatLon
9062|9062|a=6378137 rf=298.257222101|longlat|ETRF92|410|ETRF92 - LatLon
9063|9063|a=6378137 rf=298.257222101|longlat|ETRF93|430|ETRF93 - LatLon
9064|9064|a=6378137 rf=298.257222101|longlat|ETRF94|ETRF94 - LatLon|255
9065|9065|a=6378137 rf=298.257222101|longlat|ETRF96|266|ETRF96 - LatLon
9066|9066|a=6378137 rf=298.257222101|longlat|ETRF97|267|ETRF97 - LatLon
9067|9067|a=6378137 rf=298.257222101|longlat|ETRF2000|234|ETRF2000 - LatLon
9068|9068|a=6378137 rf=298.257222101|longlat|ETRF2005|279|ETRF2005 - LatLon
9069|9069|a=6378137 rf=298.257222101|longlat|ETRF2014|746|ETRF2014- LatLon
9071|9072|a=6378137 rf=298.257222101|longlat|NAD83(MARP00)
9072|9072|a=6378137 rf=298.257222101|longlat|NAD83(MARP00)|280|NAD 83 (MARP00) - LatLon|GCS_NAD_1983_MARP00
9074|9075|a=6378137 rf=298.257222101|longlat|NAD83(PACP00)
9075|9075|a=6378137 rf=298.257222101|longlat|NAD83(PACP00)|357|NAD 83 (PACP00) - LatLon|GCS_NAD_1983_PACP00
9139|9140|a=6378137 rf=298.257222101|longlat|KOSOVAREF01
9140|9140|a=6378137 rf=298.257222101|longlat|KOSOVAREF01
9147|9148|a=6378137 rf=298.257222101|longlat|SIRGAS-Chile 2013
9148|9148|a=6378137 rf=298.257222101|longlat|SIRGAS-Chile 2013|SIRGAS-Chile realización 3|SIRGAS-Chile epoch 2013.00|SIRGAS-Chile_2013
9152|9153|a=6378137 rf=298.257222101|longlat|SIRGAS-Chile 2016
9153|9153|a=6378137 rf=298.257222101|longlat|SIRGAS-Chile 2016|SIRGAS-Chile realización 4|SIRGAS-Chile epoch 2016.00|SIRGAS-Chile_2016
9183|9183|a=6378137 rf=298.257222101|longlat|SIRGAS-Chile
9184|9183|a=6378137 rf=298.257222101|longlat|SIRGAS-Chile
9248|9248|a=6378388 rf=297|longlat|Tapi Aike|Tapi_Aike
9251|9251|a=6378388 rf=297|longlat|MMN
9253|9253|a=6378388 rf=297|longlat|MMS
9267|4312|a=6377397.155 rf=299.1528128|longlat|MGI
9293|9294|a=6378137 rf=298.257222101|longlat|ONGD17
9294|9294|a=6378137 rf=298.257222101|longlat|ONGD17
9299|9299|a=6378137 rf=298.257222101|longlat|HS2-IRF
9308|9309|a=6378137 rf=298.257222101|longlat|ATRF2014
9309|9309|a=6378137 rf=298.257222101|longlat|ATRF2014|787|ATRF2014 - LatLon
9332|9333|a=6378137 rf=298.257222101|longlat|KSA-GRF17
9333|9333|a=6378137 rf=298.257222101|longlat|KSA-GRF17|779|KSA-GRF17 - LatLon
9364|9364|a=6378137 rf=298.257222101|longlat|TPEN11-IRF
9372|9372|a=6378137 rf=298.257222101|longlat|MML07-IRF
9379|9380|a=6378137 rf=298.257222101|longlat|IGb14
9380|9380|a=6378137 rf=298.257222101|longlat|IGb14|725|IGb14 - LatLon
9384|9384|a=6378137 rf=298.257222101|longlat|AbInvA96_2020-IRF
9403|9403|a=6378388 rf=297|longlat|PN68|Pico de las Nieves 1968
9453|9453|a=6378137 rf=298.257222101|longlat|GBK19-IRF
9469|9470|a=6378137 rf=298.257223563|longlat|SRGI2013
9470|9470|a=6378137 rf=298.257223563|longlat|SRGI2013
9474|9474|a=6378136 rf=298.257839303|longlat|PZ-90.02
9475|9475|a=6378136 rf=298.257839303|longlat|PZ-90.11
9546|9547|a=6378137 rf=298.257222101|longlat|LTF2004(G)
9547|9547|a=6378137 rf=298.257222101|longlat|LTF2004(G)
9695|9696|a=6378137 rf=298.257222101|longlat|REDGEOMIN
9696|9696|a=6378137 rf=298.257222101|longlat|REDGEOMIN
9701|9702|a=6378137 rf=298.257222101|longlat|ETRF2000-PL
9702|9702|a=6378137 rf=298.257222101|longlat|ETRF2000-PL|PL-ETRF2000
9739|9739|a=6378137 rf=298.257222101|longlat|EOS21-IRF
9754|9755|a=6378137 rf=298.257223563|longlat|WGS 84 (G2139)
9755|9755|a=6378137 rf=298.257223563|longlat|WGS 84 (G2139)|798|798 WGS 84 (G2139) - LatLon 
9758|9758|a=6378137 rf=298.257222101|longlat|ECML14_NB-IRF
9763|9763|a=6378137 rf=298.257222101|longlat|EWR2-IRF
9776|9777|a=6378137 rf=298.257222101|longlat|RGF93 v2
9777|9777|a=6378137 rf=298.257222101|longlat|RGF93 v2|RGF93 v2 (lat-lon)
9778|9777|a=6378137 rf=298.257222101|longlat|RGF93 v2 (lon-lat)
9779|9777|a=6378137 rf=298.257222101|longlat|RGF93 v2 (lon-lat)
9781|9782|a=6378137 rf=298.257222101|longlat|RGF93 v2b
9782|9782|a=6378137 rf=298.257222101|longlat|RGF93 v2b|RGF93 v2b (lat-lon)
9783|9782|a=6378137 rf=298.257222101|longlat|RGF93 v2b (lon-lat)
9784|9782|a=6378137 rf=298.257222101|longlat|RGF93 v2b (lon-lat)
9866|9866|a=6378137 rf=298.257222101|longlat|MRH21-IRF
9871|9871|a=6378137 rf=298.257222101|longlat|MOLDOR11-IRF
9893|4181|a=6378388 rf=297|longlat|LUREF
9939|9939|a=6378137 rf=298.257222101|longlat|EBBWV14-IRF
9964|9964|a=6378137 rf=298.257222101|longlat|HULLEE13-IRF
9969|9969|a=6378137 rf=298.257222101|longlat|SCM22-IRF
9974|9974|a=6378137 rf=298.257222101|longlat|FNL22-IRF
9989|9990|a=6378137 rf=298.257222101|longlat|ITRF2020
9990|9990|a=6378137 rf=298.257222101|longlat|ITRF2020|804|ITRF2020 - LatLon
20033|20033|a=6378137 rf=298.257222101|longlat|MWC18-IRF
20040|20041|a=6378137 rf=298.257222101|longlat|SIRGAS-Chile 2021
20041|20041|a=6378137 rf=298.257222101|longlat|SIRGAS-Chile 2021|SIRGAS-Chile realización 5|SIRGAS-Chile epoch 2021.00`;

/** code | geographic system | line of PROJECTIONS | area of use | name | "old", if it is deprecated */
export const PROJECTED: string = `2000|4600|0|-64 -62 18 19|/British West Indies Grid
2001|4601|0|-62 -61 16 18|/British West Indies Grid
2002|4602|0|-62 -61 15 16|/British West Indies Grid
2003|4603|0|-62 -61 11 13|/British West Indies Grid
2004|4604|0|-63 -62 16 17|/British West Indies Grid
2005|4605|0|-63 -62 17 18|/British West Indies Grid
2006|4606|0|-62 -60 13 15|/British West Indies Grid
2007|4607|0|-62 -61 12 14|St. Vincent 45 / British West Indies Grid
2008|4609|1|-57 -54 46 54|/SCoPQ zone 2|old
2009|4609|2|-60 -57 50 53|/SCoPQ zone 3
2010|4609|3|-63 -60 47 53|/SCoPQ zone 4
2011|4609|4|-66 -63 47 61|/SCoPQ zone 5
2012|4609|5|-69 -66 47 59|/SCoPQ zone 6
2013|4609|6|-72 -69 45 62|/SCoPQ zone 7
2014|4609|7|-75 -72 44 63|/SCoPQ zone 8
2015|4609|8|-78 -75 45 63|/SCoPQ zone 9
2016|4609|9|-80 -78 46 63|/SCoPQ zone 10
2017|4608|7|-75 -74 44 46|/MTM zone 8
2018|4608|8|-78 -75 43 47|/MTM zone 9
2019|4608|9|-81 -77 42 48|/MTM zone 10
2020|4608|10|-84 -81 41 46|/MTM zone 11
2021|4608|11|-83 -79 46 56|/MTM zone 12
2022|4608|12|-86 -82 46 56|/MTM zone 13
2023|4608|13|-89 -85 47 57|/MTM zone 14
2024|4608|14|-92 -88 47 57|/MTM zone 15
2025|4608|15|-95 -91 48 56|/MTM zone 16
2026|4608|16|-96 -94 48 54|/MTM zone 17
2027|4608|17|-96 -90 48 57|/UTM zone 15N
2028|4608|18|-90 -84 46 57|/UTM zone 16N
2029|4608|19|-84 -78 41 56|/UTM zone 17N
2030|4608|20|-78 -74 43 47|/UTM zone 18N
2031|4609|19|-80 -78 46 63|/UTM zone 17N
2032|4609|20|-78 -72 44 63|/UTM zone 18N
2033|4609|21|-72 -66 45 62|/UTM zone 19N
2034|4609|22|-66 -60 47 61|/UTM zone 20N
2035|4609|23|-60 -57 50 53|/UTM zone 21N
2036|4140|24|-70 -63 44 49|/New Brunswick Stereo|old
2037|4140|21|-72 -66 44 62|/UTM zone 19N|old
2038|4140|22|-66 -60 43 60|/UTM zone 20N|old
2039|4141|25|34 36 29 34|/Israeli TM Grid
2040|4142|26|-6 -2 4 11|/UTM zone 30N
2041|4143|26|-6 -2 4 11|/UTM zone 30N
2042|4142|27|-9 -6 4 11|/UTM zone 29N
2043|4143|27|-9 -6 4 11|/UTM zone 29N
2044|4147|28|102 108 8 24|/Gauss-Kruger zone 18
2045|4147|29|108 110 10 22|/Gauss-Kruger zone 19
2046|4148|30|14 15 -24 -22|/Lo15
2047|4148|31|16 18 -34 -28|/Lo17
2048|4148|32|17 20 -35 -28|/Lo19
2049|4148|33|19 23 -35 -24|/Lo21
2050|4148|34|22 25 -35 -25|/Lo23
2051|4148|35|24 27 -35 -24|/Lo25
2052|4148|36|26 28 -34 -22|/Lo27
2053|4148|37|27 31 -34 -22|/Lo29
2054|4148|38|29 33 -32 -22|/Lo31
2055|4148|39|31 33 -29 -26|/Lo33
2056|4150|40|5 11 45 48|/LV95
2057|4153|41|52 53 27 28|/Nakhl e Taqi
2058|4154|42|44 48 30 40|/UTM zone 38N
2059|4154|43|48 54 25 40|/UTM zone 39N
2060|4154|44|54 60 25 39|/UTM zone 40N
2061|4154|45|60 64 25 38|/UTM zone 41N
2062|4903|46|-10 4 35 44|/Spain LCC
2063|4315|47|-16 -12 9 13|Dabola 1981 / UTM zone 28N|old
2064|4315|27|-12 -7 7 13|Dabola 1981 / UTM zone 29N|old
2065|4818|48|12 23 47 52|/Krovak
2066|4157|49|-61 -60 11 12|/Tobago Grid
2067|4158|22|-62 -60 9 11|/UTM zone 20N
2068|4159|50|9 11 25 31|/Libya zone 5
2069|4159|51|10 12 23 34|/Libya zone 6
2070|4159|52|12 14 22 34|/Libya zone 7
2071|4159|53|14 16 22 33|/Libya zone 8
2072|4159|54|16 19 22 32|/Libya zone 9
2073|4159|55|18 20 21 33|/Libya zone 10
2074|4159|56|20 22 20 33|/Libya zone 11
2075|4159|57|22 24 19 33|/Libya zone 12
2076|4159|58|24 26 19 33|/Libya zone 13
2077|4159|59|9 12 23 34|/UTM zone 32N
2078|4159|60|12 19 22 34|/UTM zone 33N
2079|4159|61|17 24 19 33|/UTM zone 34N
2080|4159|62|24 26 19 33|/UTM zone 35N
2081|4160|63|-71 -67 -44 -31|/Argentina 2
2082|4161|63|-71 -67 -51 -42|/Argentina 2
2083|4254|63|-69 -67 -55 -52|/Argentina 2
2084|4254|64|-69 -66 -55 -51|/UTM zone 19S
2085|4267|65|-86 -76 21 24|/Cuba Norte|old
2086|4267|66|-79 -74 19 22|/Cuba Sur|old
2087|4159|67|9 15 22 34|/TM 12 NE
2088|4223|68|7 14 33 39|/TM 11 NE
2089|4163|42|42 49 11 18|/UTM zone 38N
2090|4163|43|48 55 9 19|/UTM zone 39N
2091|4164|69|43 49 12 18|/Gauss Kruger zone 8|old
2092|4164|70|48 54 13 19|/Gauss Kruger zone 9|old
2093|4147|71|105 108 9 12|/GK 106 NE
2094|4324|72|106 110 7 12|/TM 106 NE
2095|4165|47|-17 -13 10 13|/UTM zone 28N
2096|4162|73|128 130 34 39|/East Belt
2097|4162|74|126 128 33 39|/Central Belt
2098|4162|75|124 126 33 39|/West Belt
2099|4286|76|50 52 24 27|/Qatar Grid
2100|4121|77|19 29 34 42|/Greek Grid
2101|4249|78|-73 -71 10 11|/Maracaibo Grid M1
2102|4249|79|-73 -71 10 11|/Maracaibo Grid
2103|4249|80|-73 -71 10 11|/Maracaibo Grid M3
2104|4249|81|-72 -71 10 11|/Maracaibo La Rosa Grid
2105|4167|82|171 177 -40 -34|/Mount Eden 2000
2106|4167|83|175 178 -40 -37|/Bay of Plenty 2000
2107|4167|84|176 179 -40 -37|/Poverty Bay 2000
2108|4167|85|175 179 -41 -38|/Hawkes Bay 2000
2109|4167|86|173 176 -40 -38|/Taranaki 2000
2110|4167|87|174 177 -40 -38|/Tuhirangi 2000
2111|4167|88|174 177 -41 -39|/Wanganui 2000
2112|4167|89|175 177 -42 -40|/Wairarapa 2000
2113|4167|90|174 176 -42 -40|/Wellington 2000
2114|4167|91|172 174 -42 -40|/Collingwood 2000
2115|4167|92|172 175 -43 -40|/Nelson 2000
2116|4167|93|171 173 -42 -40|/Karamea 2000
2117|4167|94|171 173 -43 -41|/Buller 2000
2118|4167|95|171 173 -43 -41|/Grey 2000
2119|4167|96|171 174 -43 -42|/Amuri 2000
2120|4167|97|172 175 -43 -40|/Marlborough 2000
2121|4167|98|170 172 -44 -42|/Hokitika 2000
2122|4167|99|169 171 -44 -43|/Okarito 2000
2123|4167|100|168 171 -45 -43|/Jacksons Bay 2000
2124|4167|101|171 174 -44 -42|/Mount Pleasant 2000
2125|4167|102|170 173 -45 -43|/Gawler 2000
2126|4167|103|169 172 -45 -43|/Timaru 2000
2127|4167|104|168 171 -46 -43|/Lindis Peak 2000
2128|4167|105|167 170 -46 -44|/Mount Nicholas 2000
2129|4167|106|166 169 -47 -44|/Mount York 2000
2130|4167|107|169 172 -46 -44|/Observation Point 2000
2131|4167|108|168 171 -47 -45|/North Taieri 2000
2132|4167|109|167 169 -48 -45|/Bluff 2000
2133|4167|110|162 168 -56 -39|/UTM zone 58S
2134|4167|111|168 174 -56 -30|/UTM zone 59S
2135|4167|112|174 180 -55 -26|/UTM zone 60S
2136|4168|113|-4 2 4 12|/Ghana National Grid
2137|4168|114|-4 3 1 7|/TM 1 NW
2138|4609|115|-80 -57 44 63|/Quebec Lambert
2139|4140|1|-57 -54 46 54|/SCoPQ zone 2|old
2140|4140|2|-60 -57 50 52|/MTM zone 3|old
2141|4140|3|-63 -60 47 53|/MTM zone 4|old
2142|4140|4|-66 -63 47 61|/MTM zone 5|old
2143|4140|5|-69 -66 47 59|/MTM zone 6|old
2144|4140|6|-72 -69 45 62|/MTM zone 7|old
2145|4140|7|-75 -72 44 63|/MTM zone 8|old
2146|4140|8|-78 -75 45 63|/MTM zone 9|old
2147|4140|9|-80 -78 46 63|/MTM zone 10|old
2148|4140|23|-60 -57 50 53|/UTM zone 21N|old
2149|4140|20|-78 -72 44 63|/UTM zone 18N|old
2150|4140|19|-80 -78 46 63|/UTM zone 17N|old
2151|4140|116|-108 -102 49 60|/UTM zone 13N|old
2152|4140|117|-114 -108 49 60|/UTM zone 12N|old
2153|4140|118|-120 -114 49 60|/UTM zone 11N|old
2154|4171|119|-10 11 41 52|/Lambert-93
2155|4169|120|-174 -165 -18 -10|/American Samoa Lambert|old
2156|4152|111|-174 -165 -18 -10|/UTM zone 59S|old
2157|4173|121|-11 -5 51 56|/Irish Transverse Mercator
2158|4173|27|-11 -5 51 56|/UTM zone 29N
2159|4174|122|-14 -13 8 9|/New Colony Grid
2160|4174|123|-14 -13 8 9|/New War Office Grid
2161|4175|47|-14 -12 7 10|/UTM zone 28N
2162|4175|27|-12 -10 6 10|/UTM zone 29N
2163|4052|124|167 -65 15 75|US National Atlas Equal Area|old
2164|4142|125|-8 -3 1 6|/TM 5 NW
2165|4143|125|-8 -3 1 6|/TM 5 NW
2166|4178|126|9 11 50 52|/Gauss Kruger zone 3|old
2167|4178|127|10 14 48 55|/Gauss Kruger zone 4|old
2168|4178|128|9 11 50 52|/Gauss Kruger zone 5|old
2169|4181|129|5 7 49 51|/Luxembourg TM
2170|4312|130|13 17 45 47|/Slovenia Grid|old
2171|4179|131|18 25 49 53|/Poland zone I|old
2172|4179|132|19 24 51 55|/Poland zone II
2173|4179|133|14 20 52 55|/Poland zone III
2174|4179|134|14 20 49 54|/Poland zone IV
2175|4179|135|18 20 49 52|/Poland zone V
2176|9702|136|14 17 50 56|/CS2000/15
2177|9702|137|16 20 49 56|/CS2000/18
2178|9702|138|19 23 49 55|/CS2000/21
2179|9702|139|22 25 49 55|/CS2000/24
2180|9702|140|14 25 49 56|/CS92
2188|4182|141|-32 -31 39 40|/UTM zone 25N
2189|4183|142|-29 -26 38 40|/UTM zone 26N
2190|4184|142|-26 -24 36 38|/UTM zone 26N
2191|4185|47|-18 -16 32 34|/UTM zone 28N|old
2192|4230|143|-5 9 42 52|/France EuroLambert|old
2193|4167|144|166 179 -48 -34|/New Zealand Transverse Mercator 2000
2194|4169|145|-174 -165 -18 -10|/American Samoa Lambert|old
2195|4152|146|-171 -168 -15 -14|/UTM zone 2S
2196|4258|147|8 12 54 58|/Kp2000 Jutland
2197|4258|148|10 13 54 57|/Kp2000 Zealand
2198|4258|149|14 16 54 56|/Kp2000 Bornholm
2199|4191|150|18 22 39 43|/Gauss Kruger zone 4|old
2200|4122|151|-70 -63 44 49|/New Brunswick Stereographic (ATS77)
2201|4189|20|-74 -71 7 12|/UTM zone 18N
2202|4189|21|-72 -66 0 16|/UTM zone 19N
2203|4189|22|-66 -58 0 17|/UTM zone 20N
2204|4267|152|-91 -81 34 37|/Tennessee
2205|4269|153|-86 -82 37 40|/Kentucky North
2206|4230|154|25 29 36 43|/3-degree Gauss-Kruger zone 9
2207|4230|155|28 32 36 42|/3-degree Gauss-Kruger zone 10
2208|4230|156|31 35 35 43|/3-degree Gauss-Kruger zone 11
2209|4230|157|34 38 35 43|/3-degree Gauss-Kruger zone 12
2210|4230|158|37 41 36 42|/3-degree Gauss-Kruger zone 13
2211|4230|159|40 44 37 42|/3-degree Gauss-Kruger zone 14
2212|4230|160|43 45 36 42|/3-degree Gauss-Kruger zone 15
2213|4258|161|28 32 43 46|/TM 30 NE
2214|4192|162|8 11 2 5|/AOF west|old
2215|4193|59|8 11 2 5|/UTM zone 32N
2216|4194|163|-54 -48 60 74|/UTM zone 22N
2217|4194|164|-48 -42 59 63|/UTM zone 23N
2218|4195|48|-30 -21 69 72|/Greenland zone 5 east
2219|4122|21|-69 -66 43 49|/UTM zone 19N
2220|4122|22|-66 -59 43 48|/UTM zone 20N
2221|4195|48|-27 -25 68 69|/Greenland zone 6 east
2222|4269|165|-112 -109 31 38|/Arizona East (ft)
2223|4269|166|-114 -110 31 38|/Arizona Central (ft)
2224|4269|167|-115 -112 32 37|/Arizona West (ft)
2225|4269|168|-125 -119 39 43|/California zone 1 (ftUS)
2226|4269|169|-125 -119 38 41|/California zone 2 (ftUS)
2227|4269|170|-124 -117 36 39|/California zone 3 (ftUS)
2228|4269|171|-123 -115 35 38|/California zone 4 (ftUS)
2229|4269|172|-122 -114 32 36|/California zone 5 (ftUS)
2230|4269|173|-119 -114 32 35|/California zone 6 (ftUS)
2231|4269|174|-110 -102 39 42|/Colorado North (ftUS)
2232|4269|175|-110 -102 38 41|/Colorado Central (ftUS)
2233|4269|176|-110 -102 36 39|/Colorado South (ftUS)
2234|4269|177|-74 -71 40 43|/Connecticut (ftUS)
2235|4269|178|-76 -74 38 40|/Delaware (ftUS)
2236|4269|179|-83 -79 24 31|/Florida East (ftUS)
2237|4269|180|-84 -81 26 30|/Florida West (ftUS)
2238|4269|181|-88 -82 29 32|/Florida North (ftUS)
2239|4269|182|-84 -80 30 35|/Georgia East (ftUS)
2240|4269|183|-86 -82 30 36|/Georgia West (ftUS)
2241|4269|184|-114 -111 41 45|/Idaho East (ftUS)
2242|4269|185|-116 -112 41 46|/Idaho Central (ftUS)
2243|4269|186|-118 -114 41 50|/Idaho West (ftUS)
2244|4269|187|-87 -84 37 42|/Indiana East (ftUS)|old
2245|4269|188|-89 -86 37 42|/Indiana West (ftUS)|old
2246|4269|189|-86 -82 37 40|/Kentucky North (ftUS)
2247|4269|190|-90 -81 36 39|/Kentucky South (ftUS)
2248|4269|191|-80 -74 37 40|/Maryland (ftUS)
2249|4269|192|-74 -69 41 43|/Massachusetts Mainland (ftUS)
2250|4269|193|-71 -69 41 42|/Massachusetts Island (ftUS)
2251|4269|194|-91 -83 45 49|/Michigan North (ft)
2252|4269|195|-88 -82 43 46|/Michigan Central (ft)
2253|4269|196|-88 -82 41 45|/Michigan South (ft)
2254|4269|197|-90 -88 30 36|/Mississippi East (ftUS)
2255|4269|198|-92 -89 31 36|/Mississippi West (ftUS)
2256|4269|199|-117 -104 44 50|/Montana (ft)
2257|4269|200|-106 -102 32 37|/New Mexico East (ftUS)
2258|4269|201|-108 -104 31 37|/New Mexico Central (ftUS)
2259|4269|202|-110 -106 31 37|/New Mexico West (ftUS)
2260|4269|203|-76 -73 40 46|/New York East (ftUS)
2261|4269|204|-78 -75 41 45|/New York Central (ftUS)
2262|4269|205|-80 -77 41 44|/New York West (ftUS)
2263|4269|206|-75 -71 40 42|/New York Long Island (ftUS)
2264|4269|207|-85 -75 33 37|/North Carolina (ftUS)
2265|4269|208|-105 -96 47 50|/North Dakota North (ft)
2266|4269|209|-105 -96 45 48|/North Dakota South (ft)
2267|4269|210|-103 -94 35 38|/Oklahoma North (ftUS)
2268|4269|211|-100 -94 33 36|/Oklahoma South (ftUS)
2269|4269|212|-125 -116 43 47|/Oregon North (ft)
2270|4269|213|-125 -116 41 45|/Oregon South (ft)
2271|4269|214|-81 -74 40 43|/Pennsylvania North (ftUS)
2272|4269|215|-81 -74 39 42|/Pennsylvania South (ftUS)
2273|4269|216|-84 -78 32 36|/South Carolina (ft)
2274|4269|217|-91 -81 34 37|/Tennessee (ftUS)
2275|4269|218|-104 -99 34 37|/Texas North (ftUS)
2276|4269|219|-104 -94 31 35|/Texas North Central (ftUS)
2277|4269|220|-107 -93 29 33|/Texas Central (ftUS)
2278|4269|221|-105 -93 27 31|/Texas South Central (ftUS)
2279|4269|222|-101 -96 25 29|/Texas South (ftUS)
2280|4269|223|-115 -109 40 43|/Utah North (ft)
2281|4269|224|-115 -109 38 42|/Utah Central (ft)
2282|4269|225|-115 -109 36 39|/Utah South (ft)
2283|4269|226|-81 -76 37 40|/Virginia North (ftUS)
2284|4269|227|-84 -75 36 39|/Virginia South (ftUS)
2285|4269|228|-125 -117 47 50|/Washington North (ftUS)
2286|4269|229|-125 -116 45 48|/Washington South (ftUS)
2287|4269|230|-93 -88 45 48|/Wisconsin North (ftUS)
2288|4269|231|-93 -86 43 46|/Wisconsin Central (ftUS)
2289|4269|232|-92 -86 42 45|/Wisconsin South (ftUS)
2290|4122|233|-65 -61 45 48|/Prince Edward Isl. Stereographic (ATS77)
2291|4122|234|-65 -61 45 48|NAD83(CSRS98) / Prince Edward Isl. Stereographic (NAD83)|old
2292|4140|234|-65 -61 45 48|/Prince Edward Isl. Stereographic (NAD83)|old
2294|4122|235|-63 -59 44 48|/MTM Nova Scotia zone 4
2295|4122|236|-67 -63 43 47|/MTM Nova Scotia zone 5
2296|4196|48|-39 -36 65 66|/Greenland zone 7 east
2297|4194|48|-66 -11 81 84|/Greenland zone 1 east|old
2298|4194|48|-44 -14 78 81|/Greenland zone 2 east|old
2299|4194|48|-74 -65 78 79|/Greenland zone 2 west
2300|4194|48|-44 -17 75 78|/Greenland zone 3 east|old
2301|4194|48|-73 -56 75 78|/Greenland zone 3 west
2302|4194|48|-38 -17 72 75|/Greenland zone 4 east|old
2303|4194|48|-59 -52 72 75|/Greenland zone 4 west
2304|4194|48|-57 -49 69 72|/Greenland zone 5 west
2305|4194|48|-55 -49 66 69|/Greenland zone 6 west
2306|4194|48|-54 -49 63 66|/Greenland zone 7 west
2307|4194|48|-51 -42 59 63|/Greenland zone 8 east
2308|4211|237|105 111 -7 -4|/TM 109 SE
2309|4326|238|112 118 -9 -6|/TM 116 SE
2310|4326|239|131 134 -3 -1|/TM 132 SE
2311|4326|240|2 9 1 7|/TM 6 NE
2312|4197|60|12 15 8 10|/UTM zone 33N
2313|4198|60|14 16 11 13|/UTM zone 33N
2314|4302|241|-63 -60 9 12|/Trinidad Grid (ftCla)
2315|4221|64|-69 -66 -55 -51|/UTM zone 19S
2316|4221|242|-66 -61 -55 -51|/UTM zone 20S
2317|4248|243|-74 -59 0 13|/ICN Regional
2318|4204|244|34 56 16 33|/Aramco Lambert
2319|4230|245|25 29 36 43|/TM27
2320|4230|246|28 32 36 42|/TM30
2321|4230|247|31 35 35 43|/TM33
2322|4230|248|34 38 35 43|/TM36
2323|4230|249|37 41 36 42|/TM39
2324|4230|250|40 44 37 42|/TM42
2325|4230|251|43 45 36 42|/TM45
2326|4611|252|113 115 22 23|Hong Kong 1980 Grid System
2327|4610|253|73 79 35 42|/Gauss-Kruger zone 13
2328|4610|254|77 84 29 48|/Gauss-Kruger zone 14
2329|4610|255|84 90 27 50|/Gauss-Kruger zone 15
2330|4610|256|90 97 27 48|/Gauss-Kruger zone 16
2331|4610|257|96 103 21 44|/Gauss-Kruger zone 17
2332|4610|28|102 108 21 43|/Gauss-Kruger zone 18
2333|4610|29|108 114 18 46|/Gauss-Kruger zone 19
2334|4610|258|114 120 22 52|/Gauss-Kruger zone 20
2335|4610|259|120 126 26 54|/Gauss-Kruger zone 21
2336|4610|260|126 132 40 53|/Gauss-Kruger zone 22
2337|4610|261|132 135 45 49|/Gauss-Kruger zone 23
2338|4610|262|73 79 35 42|/Gauss-Kruger CM 75E
2339|4610|263|77 84 29 48|/Gauss-Kruger CM 81E
2340|4610|264|84 90 27 50|/Gauss-Kruger CM 87E
2341|4610|265|90 97 27 48|/Gauss-Kruger CM 93E
2342|4610|266|96 103 21 44|/Gauss-Kruger CM 99E
2343|4610|267|102 108 21 43|/Gauss-Kruger CM 105E
2344|4610|268|108 114 18 46|/Gauss-Kruger CM 111E
2345|4610|269|114 120 22 52|/Gauss-Kruger CM 117E
2346|4610|270|120 126 26 54|/Gauss-Kruger CM 123E
2347|4610|271|126 132 40 53|/Gauss-Kruger CM 129E
2348|4610|272|132 135 45 49|/Gauss-Kruger CM 135E
2349|4610|273|73 77 35 41|/3-degree Gauss-Kruger zone 25
2350|4610|274|76 80 31 42|/3-degree Gauss-Kruger zone 26
2351|4610|275|79 83 29 46|/3-degree Gauss-Kruger zone 27
2352|4610|276|82 86 28 48|/3-degree Gauss-Kruger zone 28
2353|4610|277|85 89 27 50|/3-degree Gauss-Kruger zone 29
2354|4610|278|88 92 27 49|/3-degree Gauss-Kruger zone 30
2355|4610|279|91 95 27 46|/3-degree Gauss-Kruger zone 31
2356|4610|280|94 98 28 45|/3-degree Gauss-Kruger zone 32
2357|4610|281|97 101 21 43|/3-degree Gauss-Kruger zone 33
2358|4610|282|100 104 21 43|/3-degree Gauss-Kruger zone 34
2359|4610|283|103 107 22 43|/3-degree Gauss-Kruger zone 35
2360|4610|284|106 110 18 43|/3-degree Gauss-Kruger zone 36
2361|4610|285|109 113 18 46|/3-degree Gauss-Kruger zone 37
2362|4610|286|112 116 21 46|/3-degree Gauss-Kruger zone 38
2363|4610|287|115 119 22 50|/3-degree Gauss-Kruger zone 39
2364|4610|288|118 122 24 54|/3-degree Gauss-Kruger zone 40
2365|4610|289|121 125 28 54|/3-degree Gauss-Kruger zone 41
2366|4610|290|124 128 40 54|/3-degree Gauss-Kruger zone 42
2367|4610|291|127 131 41 51|/3-degree Gauss-Kruger zone 43
2368|4610|292|130 134 42 49|/3-degree Gauss-Kruger zone 44
2369|4610|293|133 135 45 49|/3-degree Gauss-Kruger zone 45
2370|4610|262|73 77 35 41|/3-degree Gauss-Kruger CM 75E
2371|4610|294|76 80 31 42|/3-degree Gauss-Kruger CM 78E
2372|4610|263|79 83 29 46|/3-degree Gauss-Kruger CM 81E
2373|4610|295|82 86 28 48|/3-degree Gauss-Kruger CM 84E
2374|4610|264|85 89 27 50|/3-degree Gauss-Kruger CM 87E
2375|4610|296|88 92 27 49|/3-degree Gauss-Kruger CM 90E
2376|4610|265|91 95 27 46|/3-degree Gauss-Kruger CM 93E
2377|4610|297|94 98 28 45|/3-degree Gauss-Kruger CM 96E
2378|4610|266|97 101 21 43|/3-degree Gauss-Kruger CM 99E
2379|4610|298|100 104 21 43|/3-degree Gauss-Kruger CM 102E
2380|4610|267|103 107 22 43|/3-degree Gauss-Kruger CM 105E
2381|4610|299|106 110 18 43|/3-degree Gauss-Kruger CM 108E
2382|4610|268|109 113 18 46|/3-degree Gauss-Kruger CM 111E
2383|4610|300|112 116 21 46|/3-degree Gauss-Kruger CM 114E
2384|4610|269|115 119 22 50|/3-degree Gauss-Kruger CM 117E
2385|4610|301|118 122 24 54|/3-degree Gauss-Kruger CM 120E
2386|4610|270|121 125 28 54|/3-degree Gauss-Kruger CM 123E
2387|4610|302|124 128 40 54|/3-degree Gauss-Kruger CM 126E
2388|4610|271|127 131 41 51|/3-degree Gauss-Kruger CM 129E
2389|4610|303|130 134 42 49|/3-degree Gauss-Kruger CM 132E
2390|4610|272|133 135 45 49|/3-degree Gauss-Kruger CM 135E
2391|4123|304|19 23 59 70|/Finland zone 1
2392|4123|305|22 26 59 69|/Finland zone 2
2393|4123|306|19 32 59 71|/Finland Uniform Coordinate System
2394|4123|307|28 32 60 70|/Finland zone 4
2395|4164|69|43 49 12 18|/Gauss-Kruger zone 8
2396|4164|70|48 54 13 19|/Gauss-Kruger zone 9
2397|4178|126|9 11 50 52|/3-degree Gauss-Kruger zone 3
2398|4178|127|10 14 48 55|/3-degree Gauss-Kruger zone 4
2399|4178|128|13 17 46 55|/3-degree Gauss-Kruger zone 5
2400|4124|308|10 25 54 70|RT90 2.5 gon W|old
2401|4214|273|73 77 35 41|/3-degree Gauss-Kruger zone 25
2402|4214|274|76 80 31 42|/3-degree Gauss-Kruger zone 26
2403|4214|275|79 83 29 46|/3-degree Gauss-Kruger zone 27
2404|4214|276|82 86 28 48|/3-degree Gauss-Kruger zone 28
2405|4214|277|85 89 27 50|/3-degree Gauss-Kruger zone 29
2406|4214|278|88 92 27 49|/3-degree Gauss-Kruger zone 30
2407|4214|279|91 95 27 46|/3-degree Gauss-Kruger zone 31
2408|4214|280|94 98 28 45|/3-degree Gauss-Kruger zone 32
2409|4214|281|97 101 21 43|/3-degree Gauss-Kruger zone 33
2410|4214|282|100 104 21 43|/3-degree Gauss-Kruger zone 34
2411|4214|283|103 107 22 43|/3-degree Gauss-Kruger zone 35
2412|4214|284|106 110 18 43|/3-degree Gauss-Kruger zone 36
2413|4214|285|109 113 18 46|/3-degree Gauss-Kruger zone 37
2414|4214|286|112 116 21 46|/3-degree Gauss-Kruger zone 38
2415|4214|287|115 119 22 50|/3-degree Gauss-Kruger zone 39
2416|4214|288|118 122 24 54|/3-degree Gauss-Kruger zone 40
2417|4214|289|121 125 28 54|/3-degree Gauss-Kruger zone 41
2418|4214|290|124 128 40 54|/3-degree Gauss-Kruger zone 42
2419|4214|291|127 131 41 51|/3-degree Gauss-Kruger zone 43
2420|4214|292|130 134 42 49|/3-degree Gauss-Kruger zone 44
2421|4214|293|133 135 45 49|/3-degree Gauss-Kruger zone 45
2422|4214|262|73 77 35 41|/3-degree Gauss-Kruger CM 75E
2423|4214|294|76 80 31 42|/3-degree Gauss-Kruger CM 78E
2424|4214|263|79 83 29 46|/3-degree Gauss-Kruger CM 81E
2425|4214|295|82 86 28 48|/3-degree Gauss-Kruger CM 84E
2426|4214|264|85 89 27 50|/3-degree Gauss-Kruger CM 87E
2427|4214|296|88 92 27 49|/3-degree Gauss-Kruger CM 90E
2428|4214|265|91 95 27 46|/3-degree Gauss-Kruger CM 93E
2429|4214|297|94 98 28 45|/3-degree Gauss-Kruger CM 96E
2430|4214|266|97 101 21 43|/3-degree Gauss-Kruger CM 99E
2431|4214|298|100 104 21 43|/3-degree Gauss-Kruger CM 102E
2432|4214|267|103 107 22 43|/3-degree Gauss-Kruger CM 105E
2433|4214|299|106 110 18 43|/3-degree Gauss-Kruger CM 108E
2434|4214|268|109 113 18 46|/3-degree Gauss-Kruger CM 111E
2435|4214|300|112 116 21 46|/3-degree Gauss-Kruger CM 114E
2436|4214|269|115 119 22 50|/3-degree Gauss-Kruger CM 117E
2437|4214|301|118 122 24 54|/3-degree Gauss-Kruger CM 120E
2438|4214|270|121 125 28 54|/3-degree Gauss-Kruger CM 123E
2439|4214|302|124 128 40 54|/3-degree Gauss-Kruger CM 126E
2440|4214|271|127 131 41 51|/3-degree Gauss-Kruger CM 129E
2441|4214|303|130 134 42 49|/3-degree Gauss-Kruger CM 132E
2442|4214|272|133 135 45 49|/3-degree Gauss-Kruger CM 135E
2443|4612|309|128 131 26 35|/Japan Plane Rectangular CS I
2444|4612|310|129 133 30 34|/Japan Plane Rectangular CS II
2445|4612|311|130 134 33 37|/Japan Plane Rectangular CS III
2446|4612|312|131 135 32 35|/Japan Plane Rectangular CS IV
2447|4612|313|133 136 34 36|/Japan Plane Rectangular CS V
2448|4612|314|134 137 33 37|/Japan Plane Rectangular CS VI
2449|4612|315|136 138 34 38|/Japan Plane Rectangular CS VII
2450|4612|316|137 140 34 39|/Japan Plane Rectangular CS VIII
2451|4612|317|138 142 29 38|/Japan Plane Rectangular CS IX
2452|4612|318|139 143 37 42|/Japan Plane Rectangular CS X
2453|4612|319|139 142 41 44|/Japan Plane Rectangular CS XI
2454|4612|320|140 144 42 46|/Japan Plane Rectangular CS XII
2455|4612|321|142 146 41 45|/Japan Plane Rectangular CS XIII
2456|4612|322|141 143 24 28|/Japan Plane Rectangular CS XIV
2457|4612|323|126 129 26 27|/Japan Plane Rectangular CS XV
2458|4612|324|122 126 23 25|/Japan Plane Rectangular CS XVI
2459|4612|325|131 132 24 27|/Japan Plane Rectangular CS XVII
2460|4612|326|136 137 20 21|/Japan Plane Rectangular CS XVIII
2461|4612|327|153 155 24 25|/Japan Plane Rectangular CS XIX
2462|4191|150|19 22 39 43|/Gauss-Kruger zone 4
2463|4200|328|19 23 54 56|/Gauss-Kruger CM 21E
2464|4200|245|26 30 55 70|/Gauss-Kruger CM 27E
2465|4200|247|30 36 50 71|/Gauss-Kruger CM 33E
2466|4200|249|36 43 43 70|/Gauss-Kruger CM 39E
2467|4200|251|42 48 41 81|/Gauss-Kruger CM 45E
2468|4200|329|48 54 41 82|/Gauss-Kruger CM 51E
2469|4200|330|54 60 50 82|/Gauss-Kruger CM 57E
2470|4200|331|60 66 50 82|/Gauss-Kruger CM 63E
2471|4200|332|66 72 54 78|/Gauss-Kruger CM 69E
2472|4200|262|72 78 53 80|/Gauss-Kruger CM 75E
2473|4200|263|78 84 50 82|/Gauss-Kruger CM 81E
2474|4200|264|84 90 49 82|/Gauss-Kruger CM 87E
2475|4200|265|90 96 49 82|/Gauss-Kruger CM 93E
2476|4200|266|96 102 49 82|/Gauss-Kruger CM 99E
2477|4200|267|102 108 49 80|/Gauss-Kruger CM 105E
2478|4200|268|108 114 49 77|/Gauss-Kruger CM 111E
2479|4200|269|114 120 49 76|/Gauss-Kruger CM 117E
2480|4200|270|120 126 51 74|/Gauss-Kruger CM 123E
2481|4200|271|126 132 42 74|/Gauss-Kruger CM 129E
2482|4200|272|132 138 42 77|/Gauss-Kruger CM 135E
2483|4200|333|138 144 45 77|/Gauss-Kruger CM 141E
2484|4200|334|144 150 43 77|/Gauss-Kruger CM 147E
2485|4200|335|150 156 45 77|/Gauss-Kruger CM 153E
2486|4200|336|156 162 50 78|/Gauss-Kruger CM 159E
2487|4200|337|162 168 54 71|/Gauss-Kruger CM 165E
2488|4200|338|168 174 54 71|/Gauss-Kruger CM 171E
2489|4200|339|174 180 61 72|/Gauss-Kruger CM 177E
2490|4200|340|-180 -174 64 72|/Gauss-Kruger CM 177W
2491|4200|341|-174 -168 64 68|/Gauss-Kruger CM 171W
2492|4284|342|9 12 50 55|/Gauss-Kruger CM 9E|old
2493|4284|343|12 18 45 55|/Gauss-Kruger CM 15E|old
2494|4284|328|19 24 47 60|/Gauss-Kruger CM 21E
2495|4284|245|24 31 45 70|/Gauss-Kruger CM 27E
2496|4284|247|30 36 44 71|/Gauss-Kruger CM 33E
2497|4284|249|36 42 41 70|/Gauss-Kruger CM 39E
2498|4284|251|42 49 38 81|/Gauss-Kruger CM 45E
2499|4284|329|48 54 37 82|/Gauss-Kruger CM 51E
2500|4284|330|54 60 37 82|/Gauss-Kruger CM 57E
2501|4284|331|60 66 35 82|/Gauss-Kruger CM 63E
2502|4284|332|66 72 36 78|/Gauss-Kruger CM 69E
2503|4284|262|72 78 36 80|/Gauss-Kruger CM 75E
2504|4284|263|78 85 41 82|/Gauss-Kruger CM 81E
2505|4284|264|84 90 46 82|/Gauss-Kruger CM 87E
2506|4284|265|90 96 49 82|/Gauss-Kruger CM 93E
2507|4284|266|96 102 49 82|/Gauss-Kruger CM 99E
2508|4284|267|102 108 49 80|/Gauss-Kruger CM 105E
2509|4284|268|108 114 49 77|/Gauss-Kruger CM 111E
2510|4284|269|114 120 49 76|/Gauss-Kruger CM 117E
2511|4284|270|120 126 51 74|/Gauss-Kruger CM 123E
2512|4284|271|126 132 42 74|/Gauss-Kruger CM 129E
2513|4284|272|132 138 42 77|/Gauss-Kruger CM 135E
2514|4284|333|138 144 45 77|/Gauss-Kruger CM 141E
2515|4284|334|144 150 43 77|/Gauss-Kruger CM 147E
2516|4284|335|150 156 45 77|/Gauss-Kruger CM 153E
2517|4284|336|156 162 50 78|/Gauss-Kruger CM 159E
2518|4284|337|162 168 54 71|/Gauss-Kruger CM 165E
2519|4284|338|168 174 54 71|/Gauss-Kruger CM 171E
2520|4284|339|174 180 61 72|/Gauss-Kruger CM 177E
2521|4284|340|-180 -174 64 72|/Gauss-Kruger CM 177W
2522|4284|341|-174 -168 64 68|/Gauss-Kruger CM 171W
2523|4284|344|19 23 48 60|/3-degree Gauss-Kruger zone 7
2524|4284|345|22 26 47 60|/3-degree Gauss-Kruger zone 8
2525|4284|154|25 29 45 69|/3-degree Gauss-Kruger zone 9
2526|4284|155|28 32 45 70|/3-degree Gauss-Kruger zone 10
2527|4284|156|31 35 44 71|/3-degree Gauss-Kruger zone 11
2528|4284|157|34 38 44 70|/3-degree Gauss-Kruger zone 12
2529|4284|158|37 41 43 69|/3-degree Gauss-Kruger zone 13
2530|4284|159|40 44 41 69|/3-degree Gauss-Kruger zone 14
2531|4284|160|43 47 38 81|/3-degree Gauss-Kruger zone 15
2532|4284|346|46 50 38 81|/3-degree Gauss-Kruger zone 16
2533|4284|347|49 53 37 82|/3-degree Gauss-Kruger zone 17
2534|4284|348|52 56 37 82|/3-degree Gauss-Kruger zone 18
2535|4284|349|55 59 37 82|/3-degree Gauss-Kruger zone 19
2536|4284|350|58 62 35 82|/3-degree Gauss-Kruger zone 20
2537|4284|351|61 65 35 82|/3-degree Gauss-Kruger zone 21
2538|4284|352|64 68 36 82|/3-degree Gauss-Kruger zone 22
2539|4284|353|67 71 36 78|/3-degree Gauss-Kruger zone 23
2540|4284|354|70 74 36 74|/3-degree Gauss-Kruger zone 24
2541|4284|273|73 77 37 80|/3-degree Gauss-Kruger zone 25
2542|4284|274|76 80 40 82|/3-degree Gauss-Kruger zone 26
2543|4284|275|79 83 41 82|/3-degree Gauss-Kruger zone 27
2544|4284|276|82 86 45 78|/3-degree Gauss-Kruger zone 28
2545|4284|277|85 89 47 78|/3-degree Gauss-Kruger zone 29
2546|4284|278|88 92 49 82|/3-degree Gauss-Kruger zone 30
2547|4284|279|91 95 50 82|/3-degree Gauss-Kruger zone 31
2548|4284|280|94 98 49 82|/3-degree Gauss-Kruger zone 32
2549|4284|281|97 101 49 81|/3-degree Gauss-Kruger zone 33
2550|4125|355|116 118 -2 0|/UTM zone 50S|old
2551|4284|282|100 104 50 80|/3-degree Gauss-Kruger zone 34
2552|4284|283|103 107 50 80|/3-degree Gauss-Kruger zone 35
2553|4284|284|106 110 49 79|/3-degree Gauss-Kruger zone 36
2554|4284|285|109 113 49 77|/3-degree Gauss-Kruger zone 37
2555|4284|286|112 116 49 77|/3-degree Gauss-Kruger zone 38
2556|4284|287|115 119 49 75|/3-degree Gauss-Kruger zone 39
2557|4284|288|118 122 49 74|/3-degree Gauss-Kruger zone 40
2558|4284|289|121 125 53 74|/3-degree Gauss-Kruger zone 41
2559|4284|290|124 128 49 74|/3-degree Gauss-Kruger zone 42
2560|4284|291|127 131 42 74|/3-degree Gauss-Kruger zone 43
2561|4284|292|130 134 42 72|/3-degree Gauss-Kruger zone 44
2562|4284|293|133 137 42 76|/3-degree Gauss-Kruger zone 45
2563|4284|356|136 140 44 77|/3-degree Gauss-Kruger zone 46
2564|4284|357|139 143 45 77|/3-degree Gauss-Kruger zone 47
2565|4284|358|142 146 43 76|/3-degree Gauss-Kruger zone 48
2566|4284|359|145 149 43 77|/3-degree Gauss-Kruger zone 49
2567|4284|360|148 152 45 77|/3-degree Gauss-Kruger zone 50
2568|4284|361|151 155 46 77|/3-degree Gauss-Kruger zone 51
2569|4284|362|154 158 49 78|/3-degree Gauss-Kruger zone 52
2570|4284|363|157 161 51 72|/3-degree Gauss-Kruger zone 53
2571|4284|364|160 164 54 71|/3-degree Gauss-Kruger zone 54
2572|4284|365|163 167 54 70|/3-degree Gauss-Kruger zone 55
2573|4284|366|166 170 54 71|/3-degree Gauss-Kruger zone 56
2574|4284|367|169 173 59 71|/3-degree Gauss-Kruger zone 57
2575|4284|368|172 176 60 71|/3-degree Gauss-Kruger zone 58
2576|4284|369|175 179 62 72|/3-degree Gauss-Kruger zone 59
2577|4284|370|178 -178 62 72|/3-degree Gauss-Kruger zone 60|old
2578|4284|371|-179 -175 64 72|/3-degree Gauss-Kruger zone 61
2579|4284|372|-176 -172 64 68|/3-degree Gauss-Kruger zone 62
2580|4284|373|-173 -169 64 68|/3-degree Gauss-Kruger zone 63
2581|4284|374|-170 -168 65 66|/3-degree Gauss-Kruger zone 64
2582|4284|328|19 23 48 60|/3-degree Gauss-Kruger CM 21E
2583|4284|375|22 26 47 60|/3-degree Gauss-Kruger CM 24E
2584|4284|245|25 29 45 69|/3-degree Gauss-Kruger CM 27E
2585|4284|246|28 32 45 70|/3-degree Gauss-Kruger CM 30E
2586|4284|247|31 35 44 71|/3-degree Gauss-Kruger CM 33E
2587|4284|248|34 38 44 70|/3-degree Gauss-Kruger CM 36E
2588|4284|249|37 41 43 69|/3-degree Gauss-Kruger CM 39E
2589|4284|250|40 44 41 69|/3-degree Gauss-Kruger CM 42E
2590|4284|251|43 47 38 81|/3-degree Gauss-Kruger CM 45E
2591|4284|376|46 50 38 81|/3-degree Gauss-Kruger CM 48E
2592|4284|329|49 53 37 82|/3-degree Gauss-Kruger CM 51E
2593|4284|377|52 56 37 82|/3-degree Gauss-Kruger CM 54E
2594|4284|330|55 59 37 82|/3-degree Gauss-Kruger CM 57E
2595|4284|378|58 62 35 82|/3-degree Gauss-Kruger CM 60E
2596|4284|331|61 65 35 82|/3-degree Gauss-Kruger CM 63E
2597|4284|379|64 68 36 82|/3-degree Gauss-Kruger CM 66E
2598|4284|332|67 71 36 78|/3-degree Gauss-Kruger CM 69E
2599|4284|380|70 74 36 74|/3-degree Gauss-Kruger CM 72E
2600|4669|381|19 27 53 57|Lietuvos Koordinoei Sistema 1994|old
2601|4284|262|73 77 37 80|/3-degree Gauss-Kruger CM 75E
2602|4284|294|76 80 40 82|/3-degree Gauss-Kruger CM 78E
2603|4284|263|79 83 41 82|/3-degree Gauss-Kruger CM 81E
2604|4284|295|82 86 45 78|/3-degree Gauss-Kruger CM 84E
2605|4284|264|85 89 47 78|/3-degree Gauss-Kruger CM 87E
2606|4284|296|88 92 49 82|/3-degree Gauss-Kruger CM 90E
2607|4284|265|91 95 50 82|/3-degree Gauss-Kruger CM 93E
2608|4284|297|94 98 49 82|/3-degree Gauss-Kruger CM 96E
2609|4284|266|97 101 49 81|/3-degree Gauss-Kruger CM 99E
2610|4284|298|100 104 50 80|/3-degree Gauss-Kruger CM 102E
2611|4284|267|103 107 50 80|/3-degree Gauss-Kruger CM 105E
2612|4284|299|106 110 49 79|/3-degree Gauss-Kruger CM 108E
2613|4284|268|109 113 49 77|/3-degree Gauss-Kruger CM 111E
2614|4284|300|112 116 49 77|/3-degree Gauss-Kruger CM 114E
2615|4284|269|115 119 49 75|/3-degree Gauss-Kruger CM 117E
2616|4284|301|118 122 49 74|/3-degree Gauss-Kruger CM 120E
2617|4284|270|121 125 53 74|/3-degree Gauss-Kruger CM 123E
2618|4284|302|124 128 49 74|/3-degree Gauss-Kruger CM 126E
2619|4284|271|127 131 42 74|/3-degree Gauss-Kruger CM 129E
2620|4284|303|130 134 42 72|/3-degree Gauss-Kruger CM 132E
2621|4284|272|133 137 42 76|/3-degree Gauss-Kruger CM 135E
2622|4284|382|136 140 44 77|/3-degree Gauss-Kruger CM 138E
2623|4284|333|139 143 45 77|/3-degree Gauss-Kruger CM 141E
2624|4284|383|142 146 43 76|/3-degree Gauss-Kruger CM 144E
2625|4284|334|145 149 43 77|/3-degree Gauss-Kruger CM 147E
2626|4284|384|148 152 45 77|/3-degree Gauss-Kruger CM 150E
2627|4284|335|151 155 46 77|/3-degree Gauss-Kruger CM 153E
2628|4284|385|154 158 49 78|/3-degree Gauss-Kruger CM 156E
2629|4284|336|157 161 51 72|/3-degree Gauss-Kruger CM 159E
2630|4284|386|160 164 54 71|/3-degree Gauss-Kruger CM 162E
2631|4284|337|163 167 54 70|/3-degree Gauss-Kruger CM 165E
2632|4284|387|166 170 54 71|/3-degree Gauss-Kruger CM 168E
2633|4284|338|169 173 59 71|/3-degree Gauss-Kruger CM 171E
2634|4284|388|172 176 60 71|/3-degree Gauss-Kruger CM 174E
2635|4284|339|175 179 62 72|/3-degree Gauss-Kruger CM 177E
2636|4284|389|178 -178 62 72|/3-degree Gauss-Kruger CM 180E
2637|4284|340|-179 -175 64 72|/3-degree Gauss-Kruger CM 177W
2638|4284|390|-176 -172 64 68|/3-degree Gauss-Kruger CM 174W
2639|4284|341|-173 -169 64 68|/3-degree Gauss-Kruger CM 171W
2640|4284|391|-170 -168 65 66|/3-degree Gauss-Kruger CM 168W
2641|4200|344|19 23 54 56|/3-degree Gauss-Kruger zone 7
2642|4200|345|22 23 54 56|/3-degree Gauss-Kruger zone 8
2643|4200|154|26 29 56 69|/3-degree Gauss-Kruger zone 9
2644|4200|155|28 32 52 70|/3-degree Gauss-Kruger zone 10
2645|4200|156|31 35 51 71|/3-degree Gauss-Kruger zone 11
2646|4200|157|34 38 44 70|/3-degree Gauss-Kruger zone 12
2647|4200|158|37 41 43 69|/3-degree Gauss-Kruger zone 13
2648|4200|159|40 44 42 69|/3-degree Gauss-Kruger zone 14
2649|4200|160|43 47 41 81|/3-degree Gauss-Kruger zone 15
2650|4200|346|46 50 41 81|/3-degree Gauss-Kruger zone 16
2651|4200|347|49 53 42 82|/3-degree Gauss-Kruger zone 17
2652|4200|348|52 56 50 82|/3-degree Gauss-Kruger zone 18
2653|4200|349|55 59 50 82|/3-degree Gauss-Kruger zone 19
2654|4200|350|58 62 50 82|/3-degree Gauss-Kruger zone 20
2655|4200|351|61 65 51 82|/3-degree Gauss-Kruger zone 21
2656|4200|352|64 68 54 82|/3-degree Gauss-Kruger zone 22
2657|4200|353|67 71 54 78|/3-degree Gauss-Kruger zone 23
2658|4200|354|70 74 53 74|/3-degree Gauss-Kruger zone 24
2659|4200|273|73 77 53 80|/3-degree Gauss-Kruger zone 25
2660|4200|274|76 80 51 82|/3-degree Gauss-Kruger zone 26
2661|4200|275|79 83 50 82|/3-degree Gauss-Kruger zone 27
2662|4200|276|82 86 49 78|/3-degree Gauss-Kruger zone 28
2663|4200|277|85 89 49 78|/3-degree Gauss-Kruger zone 29
2664|4200|278|88 92 49 82|/3-degree Gauss-Kruger zone 30
2665|4200|279|91 95 50 82|/3-degree Gauss-Kruger zone 31
2666|4200|280|94 98 49 82|/3-degree Gauss-Kruger zone 32
2667|4200|281|97 101 49 81|/3-degree Gauss-Kruger zone 33
2668|4200|282|100 104 50 80|/3-degree Gauss-Kruger zone 34
2669|4200|283|103 107 50 80|/3-degree Gauss-Kruger zone 35
2670|4200|284|106 110 49 79|/3-degree Gauss-Kruger zone 36
2671|4200|285|109 113 49 77|/3-degree Gauss-Kruger zone 37
2672|4200|286|112 116 49 77|/3-degree Gauss-Kruger zone 38
2673|4200|287|115 119 49 75|/3-degree Gauss-Kruger zone 39
2674|4200|288|118 122 49 74|/3-degree Gauss-Kruger zone 40
2675|4200|289|121 125 53 74|/3-degree Gauss-Kruger zone 41
2676|4200|290|124 128 49 74|/3-degree Gauss-Kruger zone 42
2677|4200|291|127 131 42 74|/3-degree Gauss-Kruger zone 43
2678|4200|292|130 134 42 72|/3-degree Gauss-Kruger zone 44
2679|4200|293|133 137 42 76|/3-degree Gauss-Kruger zone 45
2680|4200|356|136 140 44 77|/3-degree Gauss-Kruger zone 46
2681|4200|357|139 143 45 77|/3-degree Gauss-Kruger zone 47
2682|4200|358|142 146 43 76|/3-degree Gauss-Kruger zone 48
2683|4200|359|145 149 43 77|/3-degree Gauss-Kruger zone 49
2684|4200|360|148 152 45 77|/3-degree Gauss-Kruger zone 50
2685|4200|361|151 155 46 77|/3-degree Gauss-Kruger zone 51
2686|4200|362|154 158 49 78|/3-degree Gauss-Kruger zone 52
2687|4200|363|157 161 51 72|/3-degree Gauss-Kruger zone 53
2688|4200|364|160 164 54 71|/3-degree Gauss-Kruger zone 54
2689|4200|365|163 167 54 70|/3-degree Gauss-Kruger zone 55
2690|4200|366|166 170 54 71|/3-degree Gauss-Kruger zone 56
2691|4200|367|169 173 59 71|/3-degree Gauss-Kruger zone 57
2692|4200|368|172 176 60 71|/3-degree Gauss-Kruger zone 58
2693|4200|369|175 179 62 72|/3-degree Gauss-Kruger zone 59
2694|4200|370|178 -178 62 72|/3-degree Gauss-Kruger zone 60|old
2695|4200|371|-179 -175 64 72|/3-degree Gauss-Kruger zone 61
2696|4200|372|-176 -172 64 68|/3-degree Gauss-Kruger zone 62
2697|4200|373|-173 -169 64 68|/3-degree Gauss-Kruger zone 63
2698|4200|374|-170 -168 65 66|/3-degree Gauss-Kruger zone 64
2699|4200|328|19 23 54 56|/3-degree Gauss-Kruger CM 21E
2700|4200|375|22 23 54 56|/3-degree Gauss-Kruger CM 24E
2701|4200|245|26 29 56 69|/3-degree Gauss-Kruger CM 27E
2702|4200|246|28 32 52 70|/3-degree Gauss-Kruger CM 30E
2703|4200|247|31 35 51 71|/3-degree Gauss-Kruger CM 33E
2704|4200|248|34 38 44 70|/3-degree Gauss-Kruger CM 36E
2705|4200|249|37 41 43 69|/3-degree Gauss-Kruger CM 39E
2706|4200|250|40 44 42 69|/3-degree Gauss-Kruger CM 42E
2707|4200|251|43 47 41 81|/3-degree Gauss-Kruger CM 45E
2708|4200|376|46 50 41 81|/3-degree Gauss-Kruger CM 48E
2709|4200|329|49 53 42 82|/3-degree Gauss-Kruger CM 51E
2710|4200|377|52 56 50 82|/3-degree Gauss-Kruger CM 54E
2711|4200|330|55 59 50 82|/3-degree Gauss-Kruger CM 57E
2712|4200|378|58 62 50 82|/3-degree Gauss-Kruger CM 60E
2713|4200|331|61 65 51 82|/3-degree Gauss-Kruger CM 63E
2714|4200|379|64 68 54 82|/3-degree Gauss-Kruger CM 66E
2715|4200|332|67 71 54 78|/3-degree Gauss-Kruger CM 69E
2716|4200|380|70 74 53 74|/3-degree Gauss-Kruger CM 72E
2717|4200|262|73 77 53 80|/3-degree Gauss-Kruger CM 75E
2718|4200|294|76 80 51 82|/3-degree Gauss-Kruger CM 78E
2719|4200|263|79 83 50 82|/3-degree Gauss-Kruger CM 81E
2720|4200|295|82 86 49 78|/3-degree Gauss-Kruger CM 84E
2721|4200|264|85 89 49 78|/3-degree Gauss-Kruger CM 87E
2722|4200|296|88 92 49 82|/3-degree Gauss-Kruger CM 90E
2723|4200|265|91 95 50 82|/3-degree Gauss-Kruger CM 93E
2724|4200|297|94 98 49 82|/3-degree Gauss-Kruger CM 96E
2725|4200|266|97 101 49 81|/3-degree Gauss-Kruger CM 99E
2726|4200|298|100 104 50 80|/3-degree Gauss-Kruger CM 102E
2727|4200|267|103 107 50 80|/3-degree Gauss-Kruger CM 105E
2728|4200|299|106 110 49 79|/3-degree Gauss-Kruger CM 108E
2729|4200|268|109 113 49 77|/3-degree Gauss-Kruger CM 111E
2730|4200|300|112 116 49 77|/3-degree Gauss-Kruger CM 114E
2731|4200|269|115 119 49 75|/3-degree Gauss-Kruger CM 117E
2732|4200|301|118 122 49 74|/3-degree Gauss-Kruger CM 120E
2733|4200|270|121 125 53 74|/3-degree Gauss-Kruger CM 123E
2734|4200|302|124 128 49 74|/3-degree Gauss-Kruger CM 126E
2735|4200|271|127 131 42 74|/3-degree Gauss-Kruger CM 129E
2736|4127|392|30 36 -27 -11|/UTM zone 36S
2737|4127|393|35 41 -19 -10|/UTM zone 37S
2738|4200|303|130 134 42 72|/3-degree Gauss-Kruger CM 132E
2739|4200|272|133 137 42 76|/3-degree Gauss-Kruger CM 135E
2740|4200|382|136 140 44 77|/3-degree Gauss-Kruger CM 138E
2741|4200|333|139 143 45 77|/3-degree Gauss-Kruger CM 141E
2742|4200|383|142 146 43 76|/3-degree Gauss-Kruger CM 144E
2743|4200|334|145 149 43 77|/3-degree Gauss-Kruger CM 147E
2744|4200|384|148 152 45 77|/3-degree Gauss-Kruger CM 150E
2745|4200|335|151 155 46 77|/3-degree Gauss-Kruger CM 153E
2746|4200|385|154 158 49 78|/3-degree Gauss-Kruger CM 156E
2747|4200|336|157 161 51 72|/3-degree Gauss-Kruger CM 159E
2748|4200|386|160 164 54 71|/3-degree Gauss-Kruger CM 162E
2749|4200|337|163 167 54 70|/3-degree Gauss-Kruger CM 165E
2750|4200|387|166 170 54 71|/3-degree Gauss-Kruger CM 168E
2751|4200|338|169 173 59 71|/3-degree Gauss-Kruger CM 171E
2752|4200|388|172 176 60 71|/3-degree Gauss-Kruger CM 174E
2753|4200|339|175 179 62 72|/3-degree Gauss-Kruger CM 177E
2754|4200|389|178 -178 62 72|/3-degree Gauss-Kruger CM 180E
2755|4200|340|-179 -175 64 72|/3-degree Gauss-Kruger CM 177W
2756|4200|390|-176 -172 64 68|/3-degree Gauss-Kruger CM 174W
2757|4200|341|-173 -169 64 68|/3-degree Gauss-Kruger CM 171W
2758|4200|391|-170 -168 65 66|/3-degree Gauss-Kruger CM 168W
2759|4152|394|-87 -84 30 35|/Alabama East
2760|4152|395|-89 -86 30 36|/Alabama West
2761|4152|396|-112 -109 31 38|/Arizona East
2762|4152|397|-114 -110 31 38|/Arizona Central
2763|4152|398|-115 -112 32 37|/Arizona West
2764|4152|399|-95 -89 34 37|/Arkansas North
2765|4152|400|-95 -90 33 36|/Arkansas South
2766|4152|401|-125 -119 39 43|/California zone 1
2767|4152|402|-125 -119 38 41|/California zone 2
2768|4152|403|-124 -117 36 39|/California zone 3
2769|4152|404|-123 -115 35 38|/California zone 4
2770|4152|405|-122 -114 32 36|/California zone 5
2771|4152|406|-119 -114 32 35|/California zone 6
2772|4152|407|-110 -102 39 42|/Colorado North
2773|4152|408|-110 -102 38 41|/Colorado Central
2774|4152|409|-110 -102 36 39|/Colorado South
2775|4152|410|-74 -71 40 43|/Connecticut
2776|4152|411|-76 -74 38 40|/Delaware
2777|4152|412|-83 -79 24 31|/Florida East
2778|4152|413|-84 -81 26 30|/Florida West
2779|4152|414|-88 -82 29 32|/Florida North
2780|4152|415|-84 -80 30 35|/Georgia East
2781|4152|416|-86 -82 30 36|/Georgia West
2782|4152|417|-157 -154 18 21|/Hawaii zone 1
2783|4152|418|-158 -155 20 22|/Hawaii zone 2
2784|4152|419|-159 -157 21 22|/Hawaii zone 3
2785|4152|420|-160 -159 21 23|/Hawaii zone 4
2786|4152|421|-161 -159 21 23|/Hawaii zone 5
2787|4152|422|-114 -111 41 45|/Idaho East
2788|4152|423|-116 -112 41 46|/Idaho Central
2789|4152|424|-118 -114 41 50|/Idaho West
2790|4152|425|-90 -87 37 43|/Illinois East
2791|4152|426|-92 -88 36 43|/Illinois West
2792|4152|427|-87 -84 37 42|/Indiana East
2793|4152|428|-89 -86 37 42|/Indiana West
2794|4152|429|-97 -90 41 44|/Iowa North
2795|4152|430|-97 -90 40 43|/Iowa South
2796|4152|431|-103 -94 38 41|/Kansas North
2797|4152|432|-103 -94 36 39|/Kansas South
2798|4152|153|-86 -82 37 40|/Kentucky North
2799|4152|433|-90 -81 36 39|/Kentucky South
2800|4152|434|-95 -90 30 34|/Louisiana North
2801|4152|435|-94 -88 28 32|/Louisiana South
2802|4152|436|-71 -66 43 48|/Maine East
2803|4152|437|-72 -69 43 47|/Maine West
2804|4152|438|-80 -74 37 40|/Maryland
2805|4152|439|-74 -69 41 43|/Massachusetts Mainland
2806|4152|440|-71 -69 41 42|/Massachusetts Island
2807|4152|441|-91 -83 45 49|/Michigan North
2808|4152|442|-88 -82 43 46|/Michigan Central
2809|4152|443|-88 -82 41 45|/Michigan South
2810|4152|444|-98 -89 46 50|/Minnesota North
2811|4152|445|-97 -92 45 48|/Minnesota Central
2812|4152|446|-97 -91 43 46|/Minnesota South
2813|4152|447|-90 -88 30 36|/Mississippi East
2814|4152|448|-92 -89 31 36|/Mississippi West
2815|4152|449|-92 -89 35 41|/Missouri East
2816|4152|450|-94 -91 36 41|/Missouri Central
2817|4152|451|-96 -93 36 41|/Missouri West
2818|4152|452|-117 -104 44 50|/Montana
2819|4152|453|-105 -95 39 44|/Nebraska
2820|4152|454|-118 -114 34 42|/Nevada East
2821|4152|455|-119 -114 36 41|/Nevada Central
2822|4152|456|-120 -116 36 42|/Nevada West
2823|4152|457|-73 -70 42 46|/New Hampshire
2824|4152|458|-76 -73 38 42|/New Jersey
2825|4152|459|-106 -102 32 37|/New Mexico East
2826|4152|460|-108 -104 31 37|/New Mexico Central
2827|4152|461|-110 -106 31 37|/New Mexico West
2828|4152|458|-76 -73 40 46|/New York East
2829|4152|462|-78 -75 41 45|/New York Central
2830|4152|463|-80 -77 41 44|/New York West
2831|4152|464|-75 -71 40 42|/New York Long Island
2832|4152|465|-105 -96 47 50|/North Dakota North
2833|4152|466|-105 -96 45 48|/North Dakota South
2834|4152|467|-85 -80 40 43|/Ohio North
2835|4152|468|-85 -80 38 41|/Ohio South
2836|4152|469|-103 -94 35 38|/Oklahoma North
2837|4152|470|-100 -94 33 36|/Oklahoma South
2838|4152|471|-125 -116 43 47|/Oregon North
2839|4152|472|-125 -116 41 45|/Oregon South
2840|4152|473|-72 -71 41 43|/Rhode Island
2841|4152|474|-105 -96 44 46|/South Dakota North
2842|4152|475|-105 -96 42 45|/South Dakota South
2843|4152|476|-91 -81 34 37|/Tennessee
2844|4152|477|-104 -99 34 37|/Texas North
2845|4152|478|-104 -94 31 35|/Texas North Central
2846|4152|479|-107 -93 29 33|/Texas Central
2847|4152|480|-105 -93 27 31|/Texas South Central
2848|4152|481|-101 -96 25 29|/Texas South
2849|4152|482|-115 -109 40 43|/Utah North
2850|4152|483|-115 -109 38 42|/Utah Central
2851|4152|484|-115 -109 36 39|/Utah South
2852|4152|485|-74 -71 42 46|/Vermont
2853|4152|486|-81 -76 37 40|/Virginia North
2854|4152|487|-84 -75 36 39|/Virginia South
2855|4152|488|-125 -117 47 50|/Washington North
2856|4152|489|-125 -116 45 48|/Washington South
2857|4152|490|-82 -77 38 41|/West Virginia North
2858|4152|491|-83 -79 37 40|/West Virginia South
2859|4152|492|-93 -88 45 48|/Wisconsin North
2860|4152|493|-93 -86 43 46|/Wisconsin Central
2861|4152|494|-92 -86 42 45|/Wisconsin South
2862|4152|495|-107 -104 40 46|/Wyoming East
2863|4152|496|-109 -106 40 46|/Wyoming East Central
2864|4152|497|-112 -107 40 46|/Wyoming West Central
2865|4152|498|-112 -109 40 45|/Wyoming West
2866|4152|499|-68 -64 17 19|/Puerto Rico and Virgin Is.
2867|4152|165|-112 -109 31 38|/Arizona East (ft)
2868|4152|166|-114 -110 31 38|/Arizona Central (ft)
2869|4152|167|-115 -112 32 37|/Arizona West (ft)
2870|4152|168|-125 -119 39 43|/California zone 1 (ftUS)
2871|4152|169|-125 -119 38 41|/California zone 2 (ftUS)
2872|4152|170|-124 -117 36 39|/California zone 3 (ftUS)
2873|4152|171|-123 -115 35 38|/California zone 4 (ftUS)
2874|4152|172|-122 -114 32 36|/California zone 5 (ftUS)
2875|4152|173|-119 -114 32 35|/California zone 6 (ftUS)
2876|4152|174|-110 -102 39 42|/Colorado North (ftUS)
2877|4152|175|-110 -102 38 41|/Colorado Central (ftUS)
2878|4152|176|-110 -102 36 39|/Colorado South (ftUS)
2879|4152|177|-74 -71 40 43|/Connecticut (ftUS)
2880|4152|178|-76 -74 38 40|/Delaware (ftUS)
2881|4152|179|-83 -79 24 31|/Florida East (ftUS)
2882|4152|180|-84 -81 26 30|/Florida West (ftUS)
2883|4152|181|-88 -82 29 32|/Florida North (ftUS)
2884|4152|182|-84 -80 30 35|/Georgia East (ftUS)
2885|4152|183|-86 -82 30 36|/Georgia West (ftUS)
2886|4152|184|-114 -111 41 45|/Idaho East (ftUS)
2887|4152|185|-116 -112 41 46|/Idaho Central (ftUS)
2888|4152|186|-118 -114 41 50|/Idaho West (ftUS)
2889|4152|187|-87 -84 37 42|/Indiana East (ftUS)|old
2890|4152|188|-89 -86 37 42|/Indiana West (ftUS)|old
2891|4152|189|-86 -82 37 40|/Kentucky North (ftUS)
2892|4152|190|-90 -81 36 39|/Kentucky South (ftUS)
2893|4152|191|-80 -74 37 40|/Maryland (ftUS)
2894|4152|192|-74 -69 41 43|/Massachusetts Mainland (ftUS)
2895|4152|193|-71 -69 41 42|/Massachusetts Island (ftUS)
2896|4152|194|-91 -83 45 49|/Michigan North (ft)
2897|4152|195|-88 -82 43 46|/Michigan Central (ft)
2898|4152|196|-88 -82 41 45|/Michigan South (ft)
2899|4152|197|-90 -88 30 36|/Mississippi East (ftUS)
2900|4152|198|-92 -89 31 36|/Mississippi West (ftUS)
2901|4152|199|-117 -104 44 50|/Montana (ft)
2902|4152|200|-106 -102 32 37|/New Mexico East (ftUS)
2903|4152|201|-108 -104 31 37|/New Mexico Central (ftUS)
2904|4152|202|-110 -106 31 37|/New Mexico West (ftUS)
2905|4152|203|-76 -73 40 46|/New York East (ftUS)
2906|4152|204|-78 -75 41 45|/New York Central (ftUS)
2907|4152|205|-80 -77 41 44|/New York West (ftUS)
2908|4152|206|-75 -71 40 42|/New York Long Island (ftUS)
2909|4152|208|-105 -96 47 50|/North Dakota North (ft)
2910|4152|209|-105 -96 45 48|/North Dakota South (ft)
2911|4152|210|-103 -94 35 38|/Oklahoma North (ftUS)
2912|4152|211|-100 -94 33 36|/Oklahoma South (ftUS)
2913|4152|212|-125 -116 43 47|/Oregon North (ft)
2914|4152|213|-125 -116 41 45|/Oregon South (ft)
2915|4152|217|-91 -81 34 37|/Tennessee (ftUS)
2916|4152|218|-104 -99 34 37|/Texas North (ftUS)
2917|4152|219|-104 -94 31 35|/Texas North Central (ftUS)
2918|4152|220|-107 -93 29 33|/Texas Central (ftUS)
2919|4152|221|-105 -93 27 31|/Texas South Central (ftUS)
2920|4152|222|-101 -96 25 29|/Texas South (ftUS)
2921|4152|223|-115 -109 40 43|/Utah North (ft)
2922|4152|224|-115 -109 38 42|/Utah Central (ft)
2923|4152|225|-115 -109 36 39|/Utah South (ft)
2924|4152|226|-81 -76 37 40|/Virginia North (ftUS)
2925|4152|227|-84 -75 36 39|/Virginia South (ftUS)
2926|4152|228|-125 -117 47 50|/Washington North (ftUS)
2927|4152|229|-125 -116 45 48|/Washington South (ftUS)
2928|4152|230|-93 -88 45 48|/Wisconsin North (ftUS)
2929|4152|231|-93 -86 43 46|/Wisconsin Central (ftUS)
2930|4152|232|-92 -86 42 45|/Wisconsin South (ftUS)
2931|4213|500|7 15 12 17|/TM 13 NE
2932|4614|501|50 52 24 27|/Qatar National Grid
2933|4613|355|116 118 -2 0|/UTM zone 50S
2934|4820|502|114 120 -5 5|/NEIEZ|old
2935|4284|503|39 44 41 44|/CS63 zone A1
2936|4284|504|43 47 38 44|/CS63 zone A2
2937|4284|505|46 50 38 43|/CS63 zone A3
2938|4284|506|49 52 37 43|/CS63 zone A4
2939|4284|507|49 53 41 52|/CS63 zone K2
2940|4284|508|52 56 41 52|/CS63 zone K3
2941|4284|509|55 59 41 52|/CS63 zone K4
2942|4615|47|-18 -16 32 34|/UTM zone 28N
2943|4616|47|-17 -15 29 31|/UTM zone 28N
2944|4617|1|-57 -54 46 54|/SCoPQ zone 2|old
2945|4617|2|-60 -57 47 56|/MTM zone 3
2946|4617|3|-63 -60 47 59|/MTM zone 4
2947|4617|4|-66 -63 47 61|/MTM zone 5
2948|4617|5|-69 -66 47 59|/MTM zone 6
2949|4617|6|-72 -69 45 62|/MTM zone 7
2950|4617|7|-75 -72 44 63|/MTM zone 8
2951|4617|8|-78 -75 43 63|/MTM zone 9
2952|4617|9|-81 -78 42 63|/MTM zone 10
2953|4617|24|-70 -63 44 49|/New Brunswick Stereographic
2954|4617|234|-65 -61 45 48|/Prince Edward Isl. Stereographic (NAD83)
2955|4617|118|-120 -114 48 84|/UTM zone 11N
2956|4617|117|-114 -108 48 84|/UTM zone 12N
2957|4617|116|-108 -102 48 84|/UTM zone 13N
2958|4617|19|-84 -78 41 84|/UTM zone 17N
2959|4617|20|-78 -72 43 84|/UTM zone 18N
2960|4617|21|-72 -66 40 84|/UTM zone 19N
2961|4617|22|-66 -60 40 84|/UTM zone 20N
2962|4617|23|-60 -54 38 84|/UTM zone 21N
2963|4904|48|-10 -6 36 43|/Portugal Bonne
2964|4267|510|172 -129 51 72|/Alaska Albers
2965|4269|511|-87 -84 37 42|/Indiana East (ftUS)
2966|4269|512|-89 -86 37 42|/Indiana West (ftUS)
2967|4152|511|-87 -84 37 42|/Indiana East (ftUS)
2968|4152|512|-89 -86 37 42|/Indiana West (ftUS)
2969|4621|22|-64 -62 17 19|/UTM zone 20N
2970|4622|22|-62 -60 15 17|/UTM zone 20N
2971|4623|163|-54 -51 3 6|/UTM zone 22N
2972|4624|163|-54 -49 2 9|/UTM zone 22N
2973|4625|22|-62 -60 14 15|/UTM zone 20N
2975|4627|513|54 59 -25 -18|/UTM zone 40S
2976|4628|514|-150 -149 -18 -17|/UTM zone 6S
2977|4629|515|-152 -150 -17 -16|/UTM zone 5S
2978|4630|516|-141 -139 -10 -8|/UTM zone 7S
2979|4631|517|68 71 -50 -48|/UTM zone 42S|old
2980|4632|518|44 46 -14 -12|/UTM zone 38S
2981|4633|110|166 168 -22 -20|/UTM zone 58S
2982|4634|110|163 168 -23 -20|/UTM zone 58S|old
2983|4635|110|166 167 -21 -20|/UTM zone 58S|old
2984|4645|519|156 175 -27 -14|/Lambert New Caledonia|old
2985|4636|48|139 142 -67 -66|/Terre Adelie Polar Stereographic
2986|4637|48|136 142 -68 -65|/Terre Adelie Polar Stereographic
2987|4638|23|-57 -56 46 48|/UTM zone 21N
2988|4639|520|-177 -176 -14 -13|/UTM zone 1S
2989|4640|22|-64 -57 14 19|/UTM zone 20N|old
2990|4626|521|55 56 -22 -20|/TM Reunion|old
2991|4269|522|-125 -116 41 47|/Oregon LCC (m)
2992|4269|523|-125 -116 41 47|/Oregon GIC Lambert (ft)
2993|4152|522|-125 -116 41 47|/Oregon LCC (m)
2994|4152|523|-125 -116 41 47|/Oregon GIC Lambert (ft)
2995|4641|110|167 168 -22 -21|/UTM zone 58S
2996|4642|110|167 168 -23 -22|/UTM zone 58S
2997|4643|110|163 164 -20 -19|/UTM zone 58S
2998|4644|110|166 167 -23 -22|/UTM zone 58S
2999|4646|518|43 44 -12 -11|/UTM zone 38S
3000|4613|502|114 120 -5 5|/NEIEZ
3001|4211|502|95 116 -9 6|/NEIEZ
3002|4257|502|118 121 -7 -1|/NEIEZ
3003|4265|524|5 12 36 48|/Italy zone 1
3004|4265|525|12 19 34 48|/Italy zone 2
3005|4269|526|-140 -114 48 61|/BC Albers
3006|4619|60|10 25 54 70|SWEREF99 TM
3007|4619|527|10 14 56 61|SWEREF99 12 00
3008|4619|528|12 15 55 63|SWEREF99 13 30
3009|4619|529|13 17 55 62|SWEREF99 15 00
3010|4619|530|15 18 56 63|SWEREF99 16 30
3011|4619|531|17 20 58 61|SWEREF99 18 00
3012|4619|532|11 16 61 65|SWEREF99 14 15
3013|4619|533|13 18 60 66|SWEREF99 15 45
3014|4619|534|14 20 62 68|SWEREF99 17 15
3015|4619|535|17 21 56 67|SWEREF99 18 45
3016|4619|536|16 24 63 70|SWEREF99 20 15
3017|4619|537|19 23 65 67|SWEREF99 21 45
3018|4619|538|21 25 65 69|SWEREF99 23 15
3019|4124|539|10 13 57 60|RT90 7.5 gon V
3020|4124|540|11 16 55 65|RT90 5 gon V
3021|4124|308|10 25 55 70|RT90 2.5 gon V
3022|4124|541|16 21 56 69|RT90 0 gon
3023|4124|542|18 23 63 70|RT90 2.5 gon O
3024|4124|543|21 25 65 69|RT90 5 gon O
3025|4308|539|10 13 57 60|RT38 7.5 gon V
3026|4308|540|11 16 55 65|RT38 5 gon V
3027|4308|308|10 25 55 70|RT38 2.5 gon V
3028|4308|541|16 21 56 69|RT38 0 gon
3029|4308|542|18 23 63 70|RT38 2.5 gon O
3030|4308|543|21 25 65 69|RT38 5 gon O
3031|4326|544|-180 180 -90 -60|/Antarctic Polar Stereographic
3032|4326|545|45 160 -90 -60|/Australian Antarctic Polar Stereographic
3033|4326|546|45 160 -80 -60|/Australian Antarctic Lambert
3034|4258|547|-36 45 24 85|ETRS89-extended / LCC Europe
3035|4258|548|-36 45 24 85|ETRS89-extended / LAEA Europe
3036|4130|392|30 36 -28 -11|/UTM zone 36S
3037|4130|393|36 42 -28 -10|/UTM zone 37S
3038|4258|142|-30 -24 25 66|/TM26|old
3039|4258|549|-24 -18 27 67|/TM27|old
3040|4258|47|-17 -11 34 73|/UTM zone 28N (N-E)
3041|4258|27|-12 -6 34 75|/UTM zone 29N (N-E)
3042|4258|26|-6 1 35 81|/UTM zone 30N (N-E)
3043|4258|550|0 7 37 83|/UTM zone 31N (N-E)
3044|4258|59|6 13 38 85|/UTM zone 32N (N-E)
3045|4258|60|12 19 46 85|/UTM zone 33N (N-E)
3046|4258|61|17 25 58 85|/UTM zone 34N (N-E)
3047|4258|62|24 31 59 85|/UTM zone 35N (N-E)
3048|4258|551|30 37 61 85|/UTM zone 36N (N-E)
3049|4258|552|36 39 72 80|/UTM zone 37N (N-E)
3050|4258|42|42 48 36 75|/TM38|old
3051|4258|43|48 54 36 75|/TM39|old
3052|4657|48|-25 -13 63 67|/Lambert 1900
3053|4658|48|-25 -13 63 67|/Lambert 1955
3054|4658|142|-25 -24 64 66|/UTM zone 26N
3055|4658|549|-24 -18 63 67|/UTM zone 27N
3056|4658|47|-18 -13 63 67|/UTM zone 28N
3057|4659|553|-31 -5 59 70|/Lambert 1993
3058|4660|554|-10 -7 70 72|/Jan Mayen Grid
3059|4661|555|19 29 55 59|/Latvia TM
3060|4662|110|163 168 -23 -20|/UTM zone 58S
3061|4663|47|-18 -16 32 34|/UTM zone 28N
3062|4664|142|-26 -24 36 38|/UTM zone 26N
3063|4665|142|-29 -26 38 40|/UTM zone 26N
3064|4670|59|5 12 36 48|/UTM zone 32N
3065|4670|60|12 18 34 48|/UTM zone 33N
3066|4230|556|34 40 29 34|/Jordan TM
3067|4258|62|19 32 58 71|/TM35FIN(E,N)
3068|4314|557|13 14 52 53|/Soldner Berlin
3069|4267|558|-93 -86 42 48|/Wisconsin Transverse Mercator
3070|4269|559|-93 -86 42 48|/Wisconsin Transverse Mercator
3071|4152|559|-93 -86 42 48|/Wisconsin Transverse Mercator
3072|4269|560|-69 -66 44 48|/Maine CS2000 East
3073|4269|561|-71 -68 43 48|/Maine CS2000 Central|old
3074|4269|562|-72 -69 43 47|/Maine CS2000 West
3075|4152|560|-69 -66 44 48|/Maine CS2000 East
3076|4152|561|-71 -68 43 48|/Maine CS2000 Central|old
3077|4152|562|-72 -69 43 47|/Maine CS2000 West
3078|4269|563|-91 -82 41 49|/Michigan Oblique Mercator
3079|4152|563|-91 -82 41 49|/Michigan Oblique Mercator
3080|4267|564|-107 -93 25 37|/Shackleford
3081|4269|565|-107 -93 25 37|/Texas State Mapping System
3082|4269|566|-107 -93 25 37|/Texas Centric Lambert Conformal
3083|4269|567|-107 -93 25 37|/Texas Centric Albers Equal Area
3084|4152|566|-107 -93 25 37|/Texas Centric Lambert Conformal
3085|4152|567|-107 -93 25 37|/Texas Centric Albers Equal Area
3086|4269|568|-88 -79 24 32|/Florida GDL Albers
3087|4152|568|-88 -79 24 32|/Florida GDL Albers
3088|4269|569|-90 -81 36 40|/Kentucky Single Zone
3089|4269|570|-90 -81 36 40|/Kentucky Single Zone (ftUS)
3090|4152|569|-90 -81 36 40|/Kentucky Single Zone
3091|4152|570|-90 -81 36 40|/Kentucky Single Zone (ftUS)
3092|4301|571|123 126 23 25|/UTM zone 51N
3093|4301|572|126 132 24 35|/UTM zone 52N
3094|4301|573|132 138 20 38|/UTM zone 53N
3095|4301|574|138 144 24 46|/UTM zone 54N
3096|4301|575|144 146 42 45|/UTM zone 55N
3097|4612|571|122 126 21 30|/UTM zone 51N
3098|4612|572|126 132 21 39|/UTM zone 52N
3099|4612|573|132 138 17 44|/UTM zone 53N
3100|4612|574|138 144 17 47|/UTM zone 54N
3101|4612|575|144 148 23 46|/UTM zone 55N
3102|4169|576|-171 -169 -15 -14|/American Samoa Lambert
3103|4681|47|-18 -12 14 24|/UTM zone 28N|old
3104|4681|27|-12 -6 14 28|/UTM zone 29N|old
3105|4681|26|-6 -4 15 26|/UTM zone 30N|old
3106|4682|577|88 93 18 27|/TM 90 NE
3107|4283|578|128 142 -39 -25|/SA Lambert
3108|4258|579|-4 -2 49 51|/Guernsey Grid
3109|4258|580|-3 -1 48 50|/Jersey Transverse Mercator
3110|4202|581|140 151 -40 -33|/Vicgrid66
3111|4283|582|140 151 -40 -33|/Vicgrid
3112|4283|583|112 154 -44 -9|/Geoscience Australia Lambert
3113|4283|584|152 154 -30 -24|/BCSG02
3114|4686|585|-80 -78 1 3|/Colombia Far West zone
3115|4686|586|-79 -75 0 11|/Colombia West zone
3116|4686|587|-80 -66 -5 13|/Colombia Bogota zone
3117|4686|588|-73 -69 -5 13|/Colombia East Central zone
3118|4686|589|-70 -66 -3 7|/Colombia East zone
3119|4192|162|8 11 2 5|/AEF west
3120|4179|590|18 25 49 53|/Poland zone I
3121|4683|591|116 118 6 19|/Philippines zone 1
3122|4683|592|118 121 3 21|/Philippines zone 2
3123|4683|593|119 123 3 22|/Philippines zone 3
3124|4683|594|121 125 3 23|/Philippines zone 4
3125|4683|595|123 127 4 22|/Philippines zone 5
3126|4258|596|19 20 60 61|/ETRS-GK19FIN
3127|4258|597|19 21 59 61|/ETRS-GK20FIN
3128|4258|328|20 22 59 70|/ETRS-GK21FIN
3129|4258|598|21 23 59 70|/ETRS-GK22FIN
3130|4258|599|22 24 59 69|/ETRS-GK23FIN
3131|4258|375|23 25 59 69|/ETRS-GK24FIN
3132|4258|600|24 26 59 69|/ETRS-GK25FIN
3133|4258|601|25 27 60 70|/ETRS-GK26FIN
3134|4258|245|26 28 60 71|/ETRS-GK27FIN
3135|4258|602|27 29 60 71|/ETRS-GK28FIN
3136|4258|603|28 30 60 70|/ETRS-GK29FIN
3137|4258|246|29 31 61 68|/ETRS-GK30FIN
3138|4258|604|30 32 62 65|/ETRS-GK31FIN
3139|4748|48|178 -179 -18 -16|/Vanua Levu Grid
3140|4752|605|177 179 -19 -17|/Viti Levu Grid
3141|4721|112|176 180 -20 -16|/UTM zone 60S
3142|4721|520|-180 -179 -18 -16|/UTM zone 1S
3143|4720|606|176 -178 -21 -12|/Fiji Map Grid|old
3144|4741|48|-8 -6 61 63|/Faroe Lambert
3145|4258|48|-8 -6 61 63|/Faroe Lambert
3146|4284|607|19 20 54 56|/3-degree Gauss-Kruger zone 6|old
3147|4284|608|19 20 54 56|/3-degree Gauss-Kruger CM 18E|old
3148|4131|609|102 108 8 24|/UTM zone 48N
3149|4131|610|108 110 10 22|/UTM zone 49N
3150|4200|607|19 20 54 56|/3-degree Gauss-Kruger zone 6|old
3151|4200|608|19 20 54 56|/3-degree Gauss-Kruger CM 18E|old
3152|4619|611|17 19 59 60|ST74
3153|4617|526|-140 -114 48 61|/BC Albers
3154|4617|612|-142 -138 52 73|/UTM zone 7N
3155|4617|613|-138 -132 48 80|/UTM zone 8N
3156|4617|614|-132 -126 46 81|/UTM zone 9N
3157|4617|615|-126 -120 48 82|/UTM zone 10N
3158|4617|616|-102 -96 48 84|/UTM zone 14N
3159|4617|17|-96 -90 48 84|/UTM zone 15N
3160|4617|18|-90 -84 46 84|/UTM zone 16N
3161|4269|617|-96 -74 41 57|/Ontario MNR Lambert
3162|4617|617|-96 -74 41 57|/Ontario MNR Lambert
3163|4749|519|163 169 -23 -19|/Lambert New Caledonia
3164|4750|110|166 167 -21 -20|/UTM zone 58S
3165|4644|618|166 167 -23 -22|/Noumea Lambert
3166|4644|619|166 167 -23 -22|/Noumea Lambert 2
3167|4751|620|99 105 1 7|/RSO Malaya (ch)
3168|4751|621|99 105 1 7|/RSO Malaya (m)
3169|4749|622|156 163 -27 -15|/UTM zone 57S
3170|4749|110|162 168 -27 -14|/UTM zone 58S
3171|4749|111|168 175 -26 -19|/UTM zone 59S
3172|4641|111|168 169 -22 -21|/UTM zone 59S
3173|4753|48|-8 -6 61 63|/Faroe Lambert FK89
3174|4269|623|-94 -74 40 51|/Great Lakes Albers
3175|4269|624|-94 -54 40 53|/Great Lakes and St Lawrence Albers
3176|4131|72|106 110 7 12|/TM 106 NE
3177|4754|625|9 27 19 36|/Libya TM
3178|4747|20|-75 -72 74 80|/UTM zone 18N
3179|4747|21|-72 -66 73 81|/UTM zone 19N
3180|4747|22|-66 -60 68 83|/UTM zone 20N
3181|4747|23|-60 -54 58 84|/UTM zone 21N
3182|4747|163|-54 -48 56 84|/UTM zone 22N
3183|4747|164|-48 -42 56 84|/UTM zone 23N
3184|4747|626|-42 -36 56 84|/UTM zone 24N
3185|4747|141|-36 -30 60 84|/UTM zone 25N
3186|4747|142|-30 -24 64 84|/UTM zone 26N
3187|4747|549|-24 -18 67 84|/UTM zone 27N
3188|4747|47|-18 -12 68 84|/UTM zone 28N
3189|4747|27|-12 -6 72 84|/UTM zone 29N
3190|4754|627|9 11 25 31|/Libya TM zone 5
3191|4754|628|10 12 23 34|/Libya TM zone 6
3192|4754|629|12 14 22 34|/Libya TM zone 7
3193|4754|630|14 16 22 33|/Libya TM zone 8
3194|4754|631|16 19 22 32|/Libya TM zone 9
3195|4754|632|18 20 21 33|/Libya TM zone 10
3196|4754|633|20 22 20 33|/Libya TM zone 11
3197|4754|634|22 24 19 33|/Libya TM zone 12
3198|4754|635|24 26 19 33|/Libya TM zone 13
3199|4754|59|9 12 23 34|/UTM zone 32N
3200|4132|636|47 54 26 34|/Iraq zone
3201|4754|60|12 18 22 36|/UTM zone 33N
3202|4754|61|17 25 19 36|/UTM zone 34N
3203|4754|62|24 27 19 34|/UTM zone 35N
3204|4326|637|-72 -60 -64 -60|/SCAR IMW SP19-20
3205|4326|638|-60 -48 -64 -60|/SCAR IMW SP21-22
3206|4326|639|-48 -36 -64 -60|/SCAR IMW SP23-24
3207|4326|640|-180 -168 -68 -64|/SCAR IMW SQ01-02
3208|4326|641|-72 -60 -68 -64|/SCAR IMW SQ19-20
3209|4326|642|-60 -48 -68 -64|/SCAR IMW SQ21-22
3210|4326|643|36 48 -68 -64|/SCAR IMW SQ37-38
3211|4326|644|48 60 -68 -64|/SCAR IMW SQ39-40
3212|4326|645|60 72 -68 -64|/SCAR IMW SQ41-42
3213|4326|646|72 84 -68 -64|/SCAR IMW SQ43-44
3214|4326|647|84 96 -68 -64|/SCAR IMW SQ45-46
3215|4326|648|96 108 -68 -64|/SCAR IMW SQ47-48
3216|4326|649|108 120 -68 -64|/SCAR IMW SQ49-50
3217|4326|650|120 132 -68 -64|/SCAR IMW SQ51-52
3218|4326|651|132 144 -68 -64|/SCAR IMW SQ53-54
3219|4326|652|144 156 -68 -64|/SCAR IMW SQ55-56
3220|4326|653|156 168 -68 -64|/SCAR IMW SQ57-58
3221|4326|654|-108 -96 -72 -68|/SCAR IMW SR13-14
3222|4326|655|-96 -84 -72 -68|/SCAR IMW SR15-16
3223|4326|656|-84 -72 -72 -68|/SCAR IMW SR17-18
3224|4326|657|-72 -60 -72 -68|/SCAR IMW SR19-20
3225|4326|658|-24 -12 -72 -68|/SCAR IMW SR27-28
3226|4326|659|-12 0 -72 -68|/SCAR IMW SR29-30
3227|4326|660|0 12 -72 -68|/SCAR IMW SR31-32
3228|4326|661|12 24 -72 -68|/SCAR IMW SR33-34
3229|4326|662|24 36 -72 -68|/SCAR IMW SR35-36
3230|4326|663|36 48 -72 -68|/SCAR IMW SR37-38
3231|4326|664|48 60 -72 -68|/SCAR IMW SR39-40
3232|4326|665|60 72 -72 -68|/SCAR IMW SR41-42
3233|4326|666|72 84 -72 -68|/SCAR IMW SR43-44
3234|4326|667|84 96 -72 -68|/SCAR IMW SR45-46
3235|4326|668|96 108 -72 -68|/SCAR IMW SR47-48
3236|4326|669|108 120 -72 -68|/SCAR IMW SR49-50
3237|4326|670|120 132 -72 -68|/SCAR IMW SR51-52
3238|4326|671|132 144 -72 -68|/SCAR IMW SR53-54
3239|4326|672|144 156 -72 -68|/SCAR IMW SR55-56
3240|4326|673|156 168 -72 -68|/SCAR IMW SR57-58
3241|4326|674|168 180 -72 -68|/SCAR IMW SR59-60
3242|4326|675|-162 -144 -76 -72|/SCAR IMW SS04-06
3243|4326|676|-144 -126 -76 -72|/SCAR IMW SS07-09
3244|4326|677|-126 -108 -76 -72|/SCAR IMW SS10-12
3245|4326|678|-108 -90 -76 -72|/SCAR IMW SS13-15
3246|4326|679|-90 -72 -76 -72|/SCAR IMW SS16-18
3247|4326|680|-72 -54 -76 -72|/SCAR IMW SS19-21
3248|4326|681|-36 -18 -76 -72|/SCAR IMW SS25-27
3249|4326|682|-18 0 -76 -72|/SCAR IMW SS28-30
3250|4326|683|0 18 -76 -72|/SCAR IMW SS31-33
3251|4326|684|18 36 -76 -72|/SCAR IMW SS34-36
3252|4326|685|36 54 -76 -72|/SCAR IMW SS37-39
3253|4326|686|54 72 -76 -72|/SCAR IMW SS40-42
3254|4326|687|72 90 -76 -72|/SCAR IMW SS43-45
3255|4326|688|90 108 -76 -72|/SCAR IMW SS46-48
3256|4326|689|108 126 -76 -72|/SCAR IMW SS49-51
3257|4326|690|126 144 -76 -72|/SCAR IMW SS52-54
3258|4326|691|144 162 -76 -72|/SCAR IMW SS55-57
3259|4326|692|162 180 -76 -72|/SCAR IMW SS58-60
3260|4326|693|-180 -156 -80 -76|/SCAR IMW ST01-04
3261|4326|694|-156 -132 -80 -76|/SCAR IMW ST05-08
3262|4326|695|-132 -108 -80 -76|/SCAR IMW ST09-12
3263|4326|696|-108 -84 -80 -76|/SCAR IMW ST13-16
3264|4326|697|-84 -60 -80 -76|/SCAR IMW ST17-20
3265|4326|698|-60 -36 -80 -76|/SCAR IMW ST21-24
3266|4326|699|-36 -12 -80 -76|/SCAR IMW ST25-28
3267|4326|700|-12 12 -80 -76|/SCAR IMW ST29-32
3268|4326|701|12 36 -80 -76|/SCAR IMW ST33-36
3269|4326|702|36 60 -80 -76|/SCAR IMW ST37-40
3270|4326|703|60 84 -80 -76|/SCAR IMW ST41-44
3271|4326|704|84 108 -80 -76|/SCAR IMW ST45-48
3272|4326|705|108 132 -80 -76|/SCAR IMW ST49-52
3273|4326|706|132 156 -80 -76|/SCAR IMW ST53-56
3274|4326|707|156 180 -80 -76|/SCAR IMW ST57-60
3275|4326|708|-180 -150 -84 -80|/SCAR IMW SU01-05
3276|4326|709|-150 -120 -84 -80|/SCAR IMW SU06-10
3277|4326|710|-120 -90 -84 -80|/SCAR IMW SU11-15
3278|4326|711|-90 -60 -84 -80|/SCAR IMW SU16-20
3279|4326|712|-60 -30 -84 -80|/SCAR IMW SU21-25
3280|4326|713|-30 0 -84 -80|/SCAR IMW SU26-30
3281|4326|714|0 30 -84 -80|/SCAR IMW SU31-35
3282|4326|715|30 60 -84 -80|/SCAR IMW SU36-40
3283|4326|716|60 90 -84 -80|/SCAR IMW SU41-45
3284|4326|717|90 120 -84 -80|/SCAR IMW SU46-50
3285|4326|718|120 150 -84 -80|/SCAR IMW SU51-55
3286|4326|719|150 180 -84 -80|/SCAR IMW SU56-60
3287|4326|720|-180 -120 -88 -84|/SCAR IMW SV01-10
3288|4326|721|-120 -60 -88 -84|/SCAR IMW SV11-20
3289|4326|722|-60 0 -88 -84|/SCAR IMW SV21-30
3290|4326|723|0 60 -88 -84|/SCAR IMW SV31-40
3291|4326|724|60 120 -88 -84|/SCAR IMW SV41-50
3292|4326|725|120 180 -88 -84|/SCAR IMW SV51-60
3293|4326|726|-180 180 -90 -88|/SCAR IMW SW01-60
3294|4326|727|149 175 -80 -68|/USGS Transantarctic Mountains
3295|4675|48|137 139 9 10|/Yap Islands
3296|4687|515|-159 -150 -27 -12|/UTM zone 5S
3297|4687|514|-150 -144 -32 -7|/UTM zone 6S
3298|4687|516|-144 -138 -32 -4|/UTM zone 7S
3299|4687|728|-138 -131 -27 -5|/UTM zone 8S
3300|4133|729|21 29 57 60|Estonian Coordinate System of 1992
3301|4180|729|20 29 57 60|Estonian Coordinate System of 1997
3302|4689|516|-140 -138 -11 -9|/UTM zone 7S
3303|4688|516|-139 -138 -11 -10|/UTM zone 7S
3304|4690|514|-150 -149 -18 -17|/UTM zone 6S
3305|4691|514|-150 -149 -18 -17|/UTM zone 6S
3306|4692|515|-153 -152 -17 -16|/UTM zone 5S
3307|4693|43|51 54 27 29|/UTM zone 39N
3308|4283|730|140 154 -38 -28|/NSW Lambert
3309|4267|731|-125 -114 32 43|/California Albers
3310|4269|731|-125 -114 32 43|/California Albers
3311|4152|731|-125 -114 32 43|/California Albers
3312|4623|23|-55 -54 4 6|/UTM zone 21N
3313|4624|23|-55 -54 2 6|/UTM zone 21N
3314|4695|732|21 31 -14 -4|/Katanga Lambert|old
3315|4695|733|21 31 -14 -4|/Katanga TM|old
3316|4696|734|21 24 -8 -5|/Congo TM zone 22
3317|4696|735|23 25 -7 -5|/Congo TM zone 24
3318|4697|736|12 14 -7 -4|IGC 1962 / Congo TM zone 12
3319|4697|737|13 16 -6 -4|IGC 1962 / Congo TM zone 14
3320|4697|738|15 17 -6 -3|IGC 1962 / Congo TM zone 16
3321|4697|739|17 19 -6 -3|IGC 1962 / Congo TM zone 18
3322|4697|740|19 21 -8 -4|IGC 1962 / Congo TM zone 20
3323|4697|734|21 23 -8 -5|IGC 1962 / Congo TM zone 22
3324|4697|735|23 25 -7 -5|IGC 1962 / Congo TM zone 24
3325|4697|741|25 27 -8 -4|IGC 1962 / Congo TM zone 26
3326|4697|742|27 29 -8 -4|IGC 1962 / Congo TM zone 28
3327|4697|743|29 30 -7 -4|IGC 1962 / Congo TM zone 30
3328|4179|744|14 25 49 55|/GUGiK-80
3329|4179|128|13 17 46 55|/3-degree Gauss-Kruger zone 5
3330|4179|607|16 20 40 55|/3-degree Gauss-Kruger zone 6
3331|4179|344|19 23 39 55|/3-degree Gauss-Kruger zone 7
3332|4179|345|22 26 41 55|/3-degree Gauss-Kruger zone 8
3333|4179|745|12 18 45 55|/Gauss-Kruger zone 3
3334|4179|150|18 24 39 55|/Gauss-Kruger zone 4
3335|4179|746|24 30 41 51|/Gauss-Kruger zone 5
3336|4698|517|68 71 -50 -48|/UTM zone 42S
3337|4699|747|57 58 -21 -19|/Mauritius Grid
3338|4269|748|172 -129 51 72|/Alaska Albers
3339|4701|736|12 14 -7 -4|/Congo TM zone 12
3340|4701|737|13 16 -6 -4|/Congo TM zone 14
3341|4701|738|14 17 -6 -4|/Congo TM zone 16
3342|4701|749|12 17 -7 -4|/UTM zone 33S
3343|4702|47|-18 -12 14 24|/UTM zone 28N
3344|4702|27|-12 -6 14 28|/UTM zone 29N
3345|4702|26|-6 -4 15 26|/UTM zone 30N
3346|4669|381|19 27 53 57|/Lithuania TM
3347|4269|750|-142 -40 38 87|/Statistics Canada Lambert
3348|4617|750|-142 -40 38 87|/Statistics Canada Lambert
3349|4326|751|98 -68 -60 67|/PDC Mercator|old
3350|4284|752|19 24 54 60|/CS63 zone C0
3351|4284|753|23 27 53 60|/CS63 zone C1
3352|4284|754|26 29 55 60|/CS63 zone C2
3353|4704|755|10 14 -7 -4|/UTM zone 32S
3354|4705|755|10 13 -7 -5|/UTM zone 32S
3355|4706|756|32 35 27 31|/Red Belt
3356|4723|19|-82 -81 19 20|Grand Cayman 1959 / UTM zone 17N|old
3357|4726|19|-81 -79 19 20|Little Cayman 1961 / UTM zone 17N|old
3358|4152|757|-85 -75 33 37|/North Carolina
3359|4152|758|-85 -75 33 37|/North Carolina (ftUS)|old
3360|4152|759|-84 -78 32 36|/South Carolina
3361|4152|216|-84 -78 32 36|/South Carolina (ft)
3362|4152|760|-81 -74 40 43|/Pennsylvania North
3363|4152|214|-81 -74 40 43|/Pennsylvania North (ftUS)
3364|4152|761|-81 -74 39 42|/Pennsylvania South
3365|4152|215|-81 -74 39 42|/Pennsylvania South (ftUS)
3366|4738|762|113 115 22 23|Hong Kong 1963 Grid System|old
3367|4700|47|-18 -12 14 24|/UTM zone 28N
3368|4700|27|-12 -6 14 28|/UTM zone 29N
3369|4700|26|-6 -4 15 26|/UTM zone 30N
3370|4267|763|167 175 49 57|/UTM zone 59N
3371|4267|764|174 180 47 57|/UTM zone 60N
3372|4269|763|167 175 49 57|/UTM zone 59N
3373|4269|764|174 180 47 57|/UTM zone 60N
3374|4741|27|-8 -6 61 63|/UTM zone 29N
3375|4742|765|98 106 1 8|/Peninsula RSO
3376|4742|766|109 120 0 8|/East Malaysia BRSO
3377|4742|767|102 105 1 3|/Johor Grid
3378|4742|768|101 103 2 4|/Sembilan and Melaka Grid
3379|4742|769|101 104 2 5|/Pahang Grid
3380|4742|770|100 102 2 4|/Selangor Grid
3381|4742|771|102 104 3 6|/Terengganu Grid
3382|4742|772|100 101 5 6|/Pinang Grid
3383|4742|773|99 102 5 7|/Kedah and Perlis Grid
3384|4742|774|100 102 3 6|/Perak Grid
3385|4742|775|101 103 4 7|/Kelantan Grid
3386|4123|608|19 20 60 61|/Finland zone 0
3387|4123|776|31 32 62 63|/Finland zone 5
3388|4284|777|46 54 37 47|/Caspian Sea Mercator
3389|4284|778|178 -178 62 72|/3-degree Gauss-Kruger zone 60
3390|4200|778|178 -178 62 72|/3-degree Gauss-Kruger zone 60
3391|4743|552|38 42 31 37|/UTM zone 37N
3392|4743|42|42 48 29 38|/UTM zone 38N
3393|4743|43|48 49 29 31|/UTM zone 39N
3394|4744|636|38 52 29 38|/Iraq zone
3395|4326|779|-180 180 -80 84|/World Mercator
3396|4746|126|9 11 50 52|/3-degree Gauss-Kruger zone 3
3397|4746|127|10 13 50 52|/3-degree Gauss-Kruger zone 4
3398|4745|127|11 14 50 52|/3-degree Gauss-Kruger zone 4
3399|4745|128|13 16 50 52|/3-degree Gauss-Kruger zone 5
3400|4269|780|-120 -109 48 60|/Alberta 10-TM (Forest)
3401|4269|781|-120 -109 48 60|/Alberta 10-TM (Resource)
3402|4617|780|-120 -109 48 60|/Alberta 10-TM (Forest)
3403|4617|781|-120 -109 48 60|/Alberta 10-TM (Resource)
3404|4152|207|-85 -75 33 37|/North Carolina (ftUS)
3405|4756|609|102 108 8 24|/UTM zone 48N
3406|4756|610|108 110 10 22|/UTM zone 49N
3407|4738|782|113 115 22 23|Hong Kong 1963 Grid System
3408|4053|783|-180 180 0 90|NSIDC EASE-Grid North|old
3409|4053|784|-180 180 -90 0|NSIDC EASE-Grid South|old
3410|4053|48|-180 180 -86 86|NSIDC EASE-Grid Global|old
3411|4054|785|-180 180 60 90|NSIDC Sea Ice Polar Stereographic North|old
3412|4054|786|-180 180 -90 -60|NSIDC Sea Ice Polar Stereographic South|old
3413|4326|785|-180 180 60 90|/NSIDC Sea Ice Polar Stereographic North
3414|4757|787|103 105 1 2|/Singapore TM
3415|4324|788|110 117 18 23|/South China Sea Lambert
3416|4258|789|9 18 46 50|/Austria Lambert
3417|4269|790|-97 -90 41 44|/Iowa North (ftUS)
3418|4269|791|-97 -90 40 43|/Iowa South (ftUS)
3419|4269|792|-103 -94 38 41|/Kansas North (ftUS)
3420|4269|793|-103 -94 36 39|/Kansas South (ftUS)
3421|4269|794|-118 -114 34 42|/Nevada East (ftUS)
3422|4269|795|-119 -114 36 41|/Nevada Central (ftUS)
3423|4269|796|-120 -116 36 42|/Nevada West (ftUS)
3424|4269|203|-76 -73 38 42|/New Jersey (ftUS)
3425|4152|790|-97 -90 41 44|/Iowa North (ftUS)
3426|4152|791|-97 -90 40 43|/Iowa South (ftUS)
3427|4152|792|-103 -94 38 41|/Kansas North (ftUS)
3428|4152|793|-103 -94 36 39|/Kansas South (ftUS)
3429|4152|794|-118 -114 34 42|/Nevada East (ftUS)
3430|4152|795|-119 -114 36 41|/Nevada Central (ftUS)
3431|4152|796|-120 -116 36 42|/Nevada West (ftUS)
3432|4152|203|-76 -73 38 42|/New Jersey (ftUS)
3433|4269|797|-95 -89 34 37|/Arkansas North (ftUS)
3434|4269|798|-95 -90 33 36|/Arkansas South (ftUS)
3435|4269|799|-90 -87 37 43|/Illinois East (ftUS)
3436|4269|800|-92 -88 36 43|/Illinois West (ftUS)
3437|4269|801|-73 -70 42 46|/New Hampshire (ftUS)
3438|4269|802|-72 -71 41 43|/Rhode Island (ftUS)
3439|4134|43|51 54 16 20|/UTM zone 39N
3440|4134|44|54 60 16 27|/UTM zone 40N
3441|4152|797|-95 -89 34 37|/Arkansas North (ftUS)
3442|4152|798|-95 -90 33 36|/Arkansas South (ftUS)
3443|4152|799|-90 -87 37 43|/Illinois East (ftUS)
3444|4152|800|-92 -88 36 43|/Illinois West (ftUS)
3445|4152|801|-73 -70 42 46|/New Hampshire (ftUS)
3446|4152|802|-72 -71 41 43|/Rhode Island (ftUS)
3447|4258|803|2 7 49 52|/Belgian Lambert 2005
3448|4758|804|-79 -76 17 19|/Jamaica Metric Grid
3449|4758|19|-81 -77 14 20|/UTM zone 17N
3450|4758|20|-78 -74 14 20|/UTM zone 18N
3451|4269|805|-95 -90 30 34|/Louisiana North (ftUS)
3452|4269|806|-94 -88 28 32|/Louisiana South (ftUS)
3453|4269|807|-95 -88 28 34|/Louisiana Offshore (ftUS)
3454|4269|808|-105 -96 44 46|/South Dakota North (ftUS)|old
3455|4269|808|-105 -96 42 45|/South Dakota South (ftUS)
3456|4152|805|-95 -90 30 34|/Louisiana North (ftUS)
3457|4152|806|-94 -88 28 32|/Louisiana South (ftUS)
3458|4152|809|-105 -96 44 46|/South Dakota North (ftUS)
3459|4152|808|-105 -96 42 45|/South Dakota South (ftUS)
3460|4720|606|176 -178 -21 -12|/Fiji Map Grid
3461|4155|47|-16 -12 9 13|/UTM zone 28N
3462|4155|27|-12 -7 7 13|/UTM zone 29N
3463|4269|810|-71 -68 43 48|/Maine CS2000 Central
3464|4152|810|-71 -68 43 48|/Maine CS2000 Central
3465|4759|394|-87 -84 30 35|/Alabama East
3466|4759|395|-89 -86 30 36|/Alabama West
3467|4759|748|172 -129 51 72|/Alaska Albers
3468|4759|811|-141 -129 54 61|/Alaska zone 1
3469|4759|812|-145 -140 59 71|/Alaska zone 2
3470|4759|813|-148 -144 59 71|/Alaska zone 3
3471|4759|814|-153 -147 59 71|/Alaska zone 4
3472|4759|815|-156 -151 55 72|/Alaska zone 5
3473|4759|816|-160 -155 54 72|/Alaska zone 6
3474|4759|817|-165 -160 54 71|/Alaska zone 7
3475|4759|818|-169 -164 54 70|/Alaska zone 8
3476|4759|819|-174 -168 56 66|/Alaska zone 9
3477|4759|820|172 -164 51 55|/Alaska zone 10
3478|4759|397|-114 -110 31 38|/Arizona Central
3479|4759|166|-114 -110 31 38|/Arizona Central (ft)
3480|4759|396|-112 -109 31 38|/Arizona East
3481|4759|165|-112 -109 31 38|/Arizona East (ft)
3482|4759|398|-115 -112 32 37|/Arizona West
3483|4759|167|-115 -112 32 37|/Arizona West (ft)
3484|4759|399|-95 -89 34 37|/Arkansas North
3485|4759|797|-95 -89 34 37|/Arkansas North (ftUS)
3486|4759|400|-95 -90 33 36|/Arkansas South
3487|4759|798|-95 -90 33 36|/Arkansas South (ftUS)
3488|4759|731|-125 -114 32 43|/California Albers
3489|4759|401|-125 -119 39 43|/California zone 1
3490|4759|168|-125 -119 39 43|/California zone 1 (ftUS)
3491|4759|402|-125 -119 38 41|/California zone 2
3492|4759|169|-125 -119 38 41|/California zone 2 (ftUS)
3493|4759|403|-124 -117 36 39|/California zone 3
3494|4759|170|-124 -117 36 39|/California zone 3 (ftUS)
3495|4759|404|-123 -115 35 38|/California zone 4
3496|4759|171|-123 -115 35 38|/California zone 4 (ftUS)
3497|4759|405|-122 -114 32 36|/California zone 5
3498|4759|172|-122 -114 32 36|/California zone 5 (ftUS)
3499|4759|406|-119 -114 32 35|/California zone 6
3500|4759|173|-119 -114 32 35|/California zone 6 (ftUS)
3501|4759|408|-110 -102 38 41|/Colorado Central
3502|4759|175|-110 -102 38 41|/Colorado Central (ftUS)
3503|4759|407|-110 -102 39 42|/Colorado North
3504|4759|174|-110 -102 39 42|/Colorado North (ftUS)
3505|4759|409|-110 -102 36 39|/Colorado South
3506|4759|176|-110 -102 36 39|/Colorado South (ftUS)
3507|4759|410|-74 -71 40 43|/Connecticut
3508|4759|177|-74 -71 40 43|/Connecticut (ftUS)
3509|4759|411|-76 -74 38 40|/Delaware
3510|4759|178|-76 -74 38 40|/Delaware (ftUS)
3511|4759|412|-83 -79 24 31|/Florida East
3512|4759|179|-83 -79 24 31|/Florida East (ftUS)
3513|4759|568|-88 -79 24 32|/Florida GDL Albers
3514|4759|414|-88 -82 29 32|/Florida North
3515|4759|181|-88 -82 29 32|/Florida North (ftUS)
3516|4759|413|-84 -81 26 30|/Florida West
3517|4759|180|-84 -81 26 30|/Florida West (ftUS)
3518|4759|415|-84 -80 30 35|/Georgia East
3519|4759|182|-84 -80 30 35|/Georgia East (ftUS)
3520|4759|416|-86 -82 30 36|/Georgia West
3521|4759|183|-86 -82 30 36|/Georgia West (ftUS)
3522|4759|423|-116 -112 41 46|/Idaho Central
3523|4759|185|-116 -112 41 46|/Idaho Central (ftUS)
3524|4759|422|-114 -111 41 45|/Idaho East
3525|4759|184|-114 -111 41 45|/Idaho East (ftUS)
3526|4759|424|-118 -114 41 50|/Idaho West
3527|4759|186|-118 -114 41 50|/Idaho West (ftUS)
3528|4759|425|-90 -87 37 43|/Illinois East
3529|4759|799|-90 -87 37 43|/Illinois East (ftUS)
3530|4759|426|-92 -88 36 43|/Illinois West
3531|4759|800|-92 -88 36 43|/Illinois West (ftUS)
3532|4759|427|-87 -84 37 42|/Indiana East
3533|4759|511|-87 -84 37 42|/Indiana East (ftUS)
3534|4759|428|-89 -86 37 42|/Indiana West
3535|4759|512|-89 -86 37 42|/Indiana West (ftUS)
3536|4759|429|-97 -90 41 44|/Iowa North
3537|4759|790|-97 -90 41 44|/Iowa North (ftUS)
3538|4759|430|-97 -90 40 43|/Iowa South
3539|4759|791|-97 -90 40 43|/Iowa South (ftUS)
3540|4759|431|-103 -94 38 41|/Kansas North
3541|4759|792|-103 -94 38 41|/Kansas North (ftUS)
3542|4759|432|-103 -94 36 39|/Kansas South
3543|4759|793|-103 -94 36 39|/Kansas South (ftUS)
3544|4759|153|-86 -82 37 40|/Kentucky North
3545|4759|189|-86 -82 37 40|/Kentucky North (ftUS)
3546|4759|569|-90 -81 36 40|/Kentucky Single Zone
3547|4759|570|-90 -81 36 40|/Kentucky Single Zone (ftUS)
3548|4759|433|-90 -81 36 39|/Kentucky South
3549|4759|190|-90 -81 36 39|/Kentucky South (ftUS)
3550|4759|434|-95 -90 30 34|/Louisiana North
3551|4759|805|-95 -90 30 34|/Louisiana North (ftUS)
3552|4759|435|-94 -88 28 32|/Louisiana South
3553|4759|806|-94 -88 28 32|/Louisiana South (ftUS)
3554|4759|810|-71 -68 43 48|/Maine CS2000 Central
3555|4759|560|-69 -66 44 48|/Maine CS2000 East
3556|4759|562|-72 -69 43 47|/Maine CS2000 West
3557|4759|436|-71 -66 43 48|/Maine East
3558|4759|437|-72 -69 43 47|/Maine West
3559|4759|438|-80 -74 37 40|/Maryland
3560|4269|821|-115 -109 40 43|/Utah North (ftUS)
3561|4135|822|-157 -154 18 21|/Hawaii zone 1
3562|4135|823|-158 -155 20 22|/Hawaii zone 2
3563|4135|824|-159 -157 21 22|/Hawaii zone 3
3564|4135|825|-160 -159 21 23|/Hawaii zone 4
3565|4135|826|-161 -159 21 23|/Hawaii zone 5
3566|4269|827|-115 -109 38 42|/Utah Central (ftUS)
3567|4269|828|-115 -109 36 39|/Utah South (ftUS)
3568|4152|821|-115 -109 40 43|/Utah North (ftUS)
3569|4152|827|-115 -109 38 42|/Utah Central (ftUS)
3570|4152|828|-115 -109 36 39|/Utah South (ftUS)
3571|4326|829|-180 180 45 90|/North Pole LAEA Bering Sea
3572|4326|830|-180 180 45 90|/North Pole LAEA Alaska
3573|4326|831|-180 180 45 90|/North Pole LAEA Canada
3574|4326|832|-180 180 45 90|/North Pole LAEA Atlantic
3575|4326|833|-180 180 45 90|/North Pole LAEA Europe
3576|4326|834|-180 180 45 90|/North Pole LAEA Russia
3577|4283|835|112 154 -44 -9|/Australian Albers
3578|4269|836|-142 -123 59 70|/Yukon Albers
3579|4617|836|-142 -123 59 70|/Yukon Albers
3580|4269|837|-137 -102 59 79|/NWT Lambert
3581|4617|837|-137 -102 59 79|/NWT Lambert
3582|4759|191|-80 -74 37 40|/Maryland (ftUS)
3583|4759|440|-71 -69 41 42|/Massachusetts Island
3584|4759|193|-71 -69 41 42|/Massachusetts Island (ftUS)
3585|4759|439|-74 -69 41 43|/Massachusetts Mainland
3586|4759|192|-74 -69 41 43|/Massachusetts Mainland (ftUS)
3587|4759|442|-88 -82 43 46|/Michigan Central
3588|4759|195|-88 -82 43 46|/Michigan Central (ft)
3589|4759|441|-91 -83 45 49|/Michigan North
3590|4759|194|-91 -83 45 49|/Michigan North (ft)
3591|4759|563|-91 -82 41 49|/Michigan Oblique Mercator
3592|4759|443|-88 -82 41 45|/Michigan South
3593|4759|196|-88 -82 41 45|/Michigan South (ft)
3594|4759|445|-97 -92 45 48|/Minnesota Central
3595|4759|444|-98 -89 46 50|/Minnesota North
3596|4759|446|-97 -91 43 46|/Minnesota South
3597|4759|447|-90 -88 30 36|/Mississippi East
3598|4759|197|-90 -88 30 36|/Mississippi East (ftUS)
3599|4759|448|-92 -89 31 36|/Mississippi West
3600|4759|198|-92 -89 31 36|/Mississippi West (ftUS)
3601|4759|450|-94 -91 36 41|/Missouri Central
3602|4759|449|-92 -89 35 41|/Missouri East
3603|4759|451|-96 -93 36 41|/Missouri West
3604|4759|452|-117 -104 44 50|/Montana
3605|4759|199|-117 -104 44 50|/Montana (ft)
3606|4759|453|-105 -95 39 44|/Nebraska
3607|4759|455|-119 -114 36 41|/Nevada Central
3608|4759|795|-119 -114 36 41|/Nevada Central (ftUS)
3609|4759|454|-118 -114 34 42|/Nevada East
3610|4759|794|-118 -114 34 42|/Nevada East (ftUS)
3611|4759|456|-120 -116 36 42|/Nevada West
3612|4759|796|-120 -116 36 42|/Nevada West (ftUS)
3613|4759|457|-73 -70 42 46|/New Hampshire
3614|4759|801|-73 -70 42 46|/New Hampshire (ftUS)
3615|4759|458|-76 -73 38 42|/New Jersey
3616|4759|203|-76 -73 38 42|/New Jersey (ftUS)
3617|4759|460|-108 -104 31 37|/New Mexico Central
3618|4759|201|-108 -104 31 37|/New Mexico Central (ftUS)
3619|4759|459|-106 -102 32 37|/New Mexico East
3620|4759|200|-106 -102 32 37|/New Mexico East (ftUS)
3621|4759|461|-110 -106 31 37|/New Mexico West
3622|4759|202|-110 -106 31 37|/New Mexico West (ftUS)
3623|4759|462|-78 -75 41 45|/New York Central
3624|4759|204|-78 -75 41 45|/New York Central (ftUS)
3625|4759|458|-76 -73 40 46|/New York East
3626|4759|203|-76 -73 40 46|/New York East (ftUS)
3627|4759|464|-75 -71 40 42|/New York Long Island
3628|4759|206|-75 -71 40 42|/New York Long Island (ftUS)
3629|4759|463|-80 -77 41 44|/New York West
3630|4759|205|-80 -77 41 44|/New York West (ftUS)
3631|4759|757|-85 -75 33 37|/North Carolina
3632|4759|207|-85 -75 33 37|/North Carolina (ftUS)
3633|4759|465|-105 -96 47 50|/North Dakota North
3634|4759|208|-105 -96 47 50|/North Dakota North (ft)
3635|4759|466|-105 -96 45 48|/North Dakota South
3636|4759|209|-105 -96 45 48|/North Dakota South (ft)
3637|4759|467|-85 -80 40 43|/Ohio North
3638|4759|468|-85 -80 38 41|/Ohio South
3639|4759|469|-103 -94 35 38|/Oklahoma North
3640|4759|210|-103 -94 35 38|/Oklahoma North (ftUS)
3641|4759|470|-100 -94 33 36|/Oklahoma South
3642|4759|211|-100 -94 33 36|/Oklahoma South (ftUS)
3643|4759|522|-125 -116 41 47|/Oregon LCC (m)
3644|4759|523|-125 -116 41 47|/Oregon GIC Lambert (ft)
3645|4759|471|-125 -116 43 47|/Oregon North
3646|4759|212|-125 -116 43 47|/Oregon North (ft)
3647|4759|472|-125 -116 41 45|/Oregon South
3648|4759|213|-125 -116 41 45|/Oregon South (ft)
3649|4759|760|-81 -74 40 43|/Pennsylvania North
3650|4759|214|-81 -74 40 43|/Pennsylvania North (ftUS)
3651|4759|761|-81 -74 39 42|/Pennsylvania South
3652|4759|215|-81 -74 39 42|/Pennsylvania South (ftUS)
3653|4759|473|-72 -71 41 43|/Rhode Island
3654|4759|802|-72 -71 41 43|/Rhode Island (ftUS)
3655|4759|759|-84 -78 32 36|/South Carolina
3656|4759|216|-84 -78 32 36|/South Carolina (ft)
3657|4759|474|-105 -96 44 46|/South Dakota North
3658|4759|809|-105 -96 44 46|/South Dakota North (ftUS)
3659|4759|475|-105 -96 42 45|/South Dakota South
3660|4759|808|-105 -96 42 45|/South Dakota South (ftUS)
3661|4759|476|-91 -81 34 37|/Tennessee
3662|4759|217|-91 -81 34 37|/Tennessee (ftUS)
3663|4759|479|-107 -93 29 33|/Texas Central
3664|4759|220|-107 -93 29 33|/Texas Central (ftUS)
3665|4759|567|-107 -93 25 37|/Texas Centric Albers Equal Area
3666|4759|566|-107 -93 25 37|/Texas Centric Lambert Conformal
3667|4759|477|-104 -99 34 37|/Texas North
3668|4759|218|-104 -99 34 37|/Texas North (ftUS)
3669|4759|478|-104 -94 31 35|/Texas North Central
3670|4759|219|-104 -94 31 35|/Texas North Central (ftUS)
3671|4759|481|-101 -96 25 29|/Texas South
3672|4759|222|-101 -96 25 29|/Texas South (ftUS)
3673|4759|480|-105 -93 27 31|/Texas South Central
3674|4759|221|-105 -93 27 31|/Texas South Central (ftUS)
3675|4759|483|-115 -109 38 42|/Utah Central
3676|4759|224|-115 -109 38 42|/Utah Central (ft)
3677|4759|827|-115 -109 38 42|/Utah Central (ftUS)
3678|4759|482|-115 -109 40 43|/Utah North
3679|4759|223|-115 -109 40 43|/Utah North (ft)
3680|4759|821|-115 -109 40 43|/Utah North (ftUS)
3681|4759|484|-115 -109 36 39|/Utah South
3682|4759|225|-115 -109 36 39|/Utah South (ft)
3683|4759|828|-115 -109 36 39|/Utah South (ftUS)
3684|4759|485|-74 -71 42 46|/Vermont
3685|4759|486|-81 -76 37 40|/Virginia North
3686|4759|226|-81 -76 37 40|/Virginia North (ftUS)
3687|4759|487|-84 -75 36 39|/Virginia South
3688|4759|227|-84 -75 36 39|/Virginia South (ftUS)
3689|4759|488|-125 -117 47 50|/Washington North
3690|4759|228|-125 -117 47 50|/Washington North (ftUS)
3691|4759|489|-125 -116 45 48|/Washington South
3692|4759|229|-125 -116 45 48|/Washington South (ftUS)
3693|4759|490|-82 -77 38 41|/West Virginia North
3694|4759|491|-83 -79 37 40|/West Virginia South
3695|4759|493|-93 -86 43 46|/Wisconsin Central
3696|4759|231|-93 -86 43 46|/Wisconsin Central (ftUS)
3697|4759|492|-93 -88 45 48|/Wisconsin North
3698|4759|230|-93 -88 45 48|/Wisconsin North (ftUS)
3699|4759|494|-92 -86 42 45|/Wisconsin South
3700|4759|232|-92 -86 42 45|/Wisconsin South (ftUS)
3701|4759|559|-93 -86 42 48|/Wisconsin Transverse Mercator
3702|4759|495|-107 -104 40 46|/Wyoming East
3703|4759|496|-109 -106 40 46|/Wyoming East Central
3704|4759|497|-112 -107 40 46|/Wyoming West Central
3705|4759|498|-112 -109 40 45|/Wyoming West
3706|4759|763|167 175 49 57|/UTM zone 59N
3707|4759|764|174 180 47 57|/UTM zone 60N
3708|4759|838|-180 -173 47 64|/UTM zone 1N
3709|4759|839|-174 -167 48 74|/UTM zone 2N
3710|4759|840|-168 -161 49 75|/UTM zone 3N
3711|4759|841|-162 -155 50 75|/UTM zone 4N
3712|4759|842|-156 -149 52 75|/UTM zone 5N
3713|4759|843|-150 -143 54 75|/UTM zone 6N
3714|4759|612|-144 -137 53 74|/UTM zone 7N
3715|4759|613|-138 -131 53 74|/UTM zone 8N
3716|4759|614|-132 -126 35 57|/UTM zone 9N
3717|4759|615|-126 -119 30 50|/UTM zone 10N
3718|4759|118|-120 -114 30 50|/UTM zone 11N
3719|4759|117|-114 -108 31 50|/UTM zone 12N
3720|4759|116|-108 -102 28 50|/UTM zone 13N
3721|4759|616|-102 -96 25 50|/UTM zone 14N
3722|4759|17|-97 -90 25 50|/UTM zone 15N
3723|4759|18|-90 -84 23 49|/UTM zone 16N
3724|4759|19|-84 -78 23 47|/UTM zone 17N
3725|4759|20|-78 -72 28 46|/UTM zone 18N
3726|4759|21|-72 -65 33 48|/UTM zone 19N
3727|4626|844|55 56 -22 -20|/TM Reunion
3728|4759|845|-85 -80 40 43|/Ohio North (ftUS)
3729|4759|846|-85 -80 38 41|/Ohio South (ftUS)
3730|4759|847|-107 -104 40 46|/Wyoming East (ftUS)
3731|4759|848|-109 -106 40 46|/Wyoming East Central (ftUS)
3732|4759|849|-112 -107 40 46|/Wyoming West Central (ftUS)
3733|4759|850|-112 -109 40 45|/Wyoming West (ftUS)
3734|4269|845|-85 -80 40 43|/Ohio North (ftUS)
3735|4269|846|-85 -80 38 41|/Ohio South (ftUS)
3736|4269|847|-107 -104 40 46|/Wyoming East (ftUS)
3737|4269|848|-109 -106 40 46|/Wyoming East Central (ftUS)
3738|4269|849|-112 -107 40 46|/Wyoming West Central (ftUS)
3739|4269|850|-112 -109 40 45|/Wyoming West (ftUS)
3740|4152|615|-125 -119 33 50|/UTM zone 10N
3741|4152|118|-120 -114 32 50|/UTM zone 11N
3742|4152|117|-114 -108 31 50|/UTM zone 12N
3743|4152|116|-108 -102 28 50|/UTM zone 13N
3744|4152|616|-102 -95 25 50|/UTM zone 14N
3745|4152|17|-96 -89 28 50|/UTM zone 15N
3746|4152|18|-90 -83 28 49|/UTM zone 16N
3747|4152|19|-85 -78 24 47|/UTM zone 17N
3748|4152|20|-78 -72 33 46|/UTM zone 18N
3749|4152|21|-72 -66 40 48|/UTM zone 19N
3750|4152|841|-161 -155 19 23|/UTM zone 4N
3751|4152|842|-156 -154 18 21|/UTM zone 5N
3752|4326|851|155 -169 -60 -25|/Mercator 41|old
3753|4152|845|-85 -80 40 43|/Ohio North (ftUS)
3754|4152|846|-85 -80 38 41|/Ohio South (ftUS)
3755|4152|847|-107 -104 40 46|/Wyoming East (ftUS)
3756|4152|848|-109 -106 40 46|/Wyoming East Central (ftUS)
3757|4152|849|-112 -107 40 46|/Wyoming West Central (ftUS)
3758|4152|850|-112 -109 40 45|/Wyoming West (ftUS)
3759|4269|852|-159 -157 21 22|/Hawaii zone 3 (ftUS)
3760|4152|852|-159 -157 21 22|/Hawaii zone 3 (ftUS)
3761|4617|163|-54 -47 39 58|/UTM zone 22N
3762|4326|853|-39 -35 -55 -53|/South Georgia Lambert
3763|4258|854|-10 -6 36 43|/Portugal TM06
3764|4167|855|-178 -175 -45 -43|/Chatham Island Circuit 2000
3765|4761|856|13 20 42 47|/Croatia TM
3766|4761|857|13 20 41 47|/Croatia LCC
3767|4761|60|13 18 41 47|/UTM zone 33N
3768|4761|61|18 20 41 46|/UTM zone 34N
3769|4216|22|-65 -64 32 33|/UTM zone 20N
3770|4762|858|-69 -60 28 36|/Bermuda 2000 National Grid
3771|4267|859|-113 -109 48 60|/Alberta 3TM ref merid 111 W
3772|4267|860|-116 -112 48 60|/Alberta 3TM ref merid 114 W
3773|4267|861|-119 -115 50 60|/Alberta 3TM ref merid 117 W
3774|4267|862|-120 -118 52 60|/Alberta 3TM ref merid 120 W|old
3775|4269|859|-113 -109 48 60|/Alberta 3TM ref merid 111 W
3776|4269|860|-116 -112 48 60|/Alberta 3TM ref merid 114 W
3777|4269|861|-119 -115 50 60|/Alberta 3TM ref merid 117 W
3778|4269|862|-120 -118 52 60|/Alberta 3TM ref merid 120 W|old
3779|4617|859|-113 -109 48 60|/Alberta 3TM ref merid 111 W
3780|4617|860|-116 -112 48 60|/Alberta 3TM ref merid 114 W
3781|4617|861|-119 -115 50 60|/Alberta 3TM ref merid 117 W
3782|4617|862|-120 -118 52 60|/Alberta 3TM ref merid 120 W|old
3783|4763|863|-131 -130 -26 -25|/Pitcairn TM 2006
3784|4729|864|-131 -130 -26 -25|/UTM zone 9S
3785|4055|48|-180 180 -86 86|/Mercator|old
3786|4047|48|-180 180 -90 90|World Equidistant Cylindrical (Sphere)|old
3787|4312|865|13 17 45 47|/Slovene National Grid|old
3788|4167|866|165 167 -52 -47|/Auckland Islands TM 2000
3789|4167|867|168 170 -53 -52|/Campbell Island TM 2000
3790|4167|868|178 180 -50 -47|/Antipodes Islands TM 2000
3791|4167|869|-180 -177 -32 -29|/Raoul Island TM 2000
3793|4167|870|-178 -175 -45 -43|/Chatham Islands TM 2000
3794|4765|865|13 17 45 47|/Slovene National Grid
3795|4267|871|-86 -76 21 24|/Cuba Norte
3796|4267|872|-79 -74 19 22|/Cuba Sur
3797|4267|873|-80 -57 44 63|/MTQ Lambert
3798|4269|873|-80 -57 44 63|/MTQ Lambert
3799|4617|873|-80 -57 44 63|/MTQ Lambert
3800|4267|862|-120 -118 52 60|/Alberta 3TM ref merid 120 W
3801|4269|862|-120 -118 52 60|/Alberta 3TM ref merid 120 W
3802|4617|862|-120 -118 52 60|/Alberta 3TM ref merid 120 W
3812|4258|874|2 7 49 52|/Belgian Lambert 2008
3814|4269|875|-92 -88 30 36|/Mississippi TM
3815|4152|875|-92 -88 30 36|/Mississippi TM
3816|4759|875|-92 -88 30 36|/Mississippi TM
3825|3824|876|118 120 18 25|/TM2 zone 119
3826|3824|877|119 123 20 27|/TM2 zone 121
3827|3821|876|119 120 23 24|/TM2 zone 119
3828|3821|877|119 123 21 26|/TM2 zone 121
3829|4236|571|119 123 21 26|/UTM zone 51N
3832|4326|878|98 -68 -60 67|/PDC Mercator
3833|4179|879|9 12 50 55|/Gauss-Kruger zone 2
3834|4178|879|9 12 50 55|/Gauss-Kruger zone 2
3835|4178|745|12 19 45 55|/Gauss-Kruger zone 3
3836|4178|150|18 23 45 51|/Gauss-Kruger zone 4
3837|4179|126|9 11 50 52|/3-degree Gauss-Kruger zone 3
3838|4179|127|10 14 48 55|/3-degree Gauss-Kruger zone 4
3839|4179|154|25 29 41 49|/3-degree Gauss-Kruger zone 9
3840|4179|155|28 30 43 46|/3-degree Gauss-Kruger zone 10
3841|4178|607|16 20 45 51|/3-degree Gauss-Kruger zone 6
3842|4178|607|19 23 46 50|/3-degree Gauss-Kruger zone 7|old
3843|4178|607|22 23 47 50|/3-degree Gauss-Kruger zone 8|old
3844|4179|880|20 32 43 49|/Stereo70
3845|4619|881|10 13 57 60|/RT90 7.5 gon V emulation
3846|4619|882|11 16 55 65|/RT90 5 gon V emulation
3847|4619|883|13 18 55 68|/RT90 2.5 gon V emulation
3848|4619|884|16 21 56 69|/RT90 0 gon emulation
3849|4619|885|18 23 63 70|/RT90 2.5 gon O emulation
3850|4619|886|21 25 65 69|/RT90 5 gon O emulation
3851|4167|887|160 -171 -56 -25|/NZCS2000
3852|4764|888|145 169 -81 -76|/DGLC2000
3854|4619|889|17 20 58 61|County ST74
3857|4326|890|-180 180 -86 86|/Pseudo-Mercator
3873|4258|891|19 20 60 61|/GK19FIN
3874|4258|892|19 21 59 61|/GK20FIN
3875|4258|893|20 22 59 70|/GK21FIN
3876|4258|894|21 23 59 70|/GK22FIN
3877|4258|895|22 24 59 69|/GK23FIN
3878|4258|896|23 25 59 69|/GK24FIN
3879|4258|897|24 26 59 69|/GK25FIN
3880|4258|898|25 27 60 70|/GK26FIN
3881|4258|899|26 28 60 71|/GK27FIN
3882|4258|900|27 29 60 71|/GK28FIN
3883|4258|901|28 30 60 70|/GK29FIN
3884|4258|902|29 31 61 68|/GK30FIN
3885|4258|903|30 32 62 65|/GK31FIN
3890|3889|552|38 42 31 37|/UTM zone 37N
3891|3889|42|42 48 29 38|/UTM zone 38N
3892|3889|43|48 49 29 31|/UTM zone 39N
3893|4230|904|38 49 29 38|/Iraq National Grid
3907|3906|905|13 17 42 47|/Balkans zone 5|old
3908|3906|906|16 20 41 47|/Balkans zone 6|old
3909|3906|907|19 23 41 47|/Balkans zone 7|old
3910|3906|908|22 24 41 45|/Balkans zone 8|old
3911|3906|130|13 17 45 47|/Slovenia Grid|old
3912|3906|865|13 17 45 47|/Slovene National Grid
3920|4139|22|-65 -64 18 19|/UTM zone 20N
3942|4171|909|-2 10 41 44|/CC42
3943|4171|910|-2 8 42 45|/CC43
3944|4171|911|-2 8 42 45|/CC44
3945|4171|912|-2 8 44 46|/CC45
3946|4171|913|-3 8 45 47|/CC46
3947|4171|914|-5 8 46 48|/CC47
3948|4171|915|-5 9 47 49|/CC48
3949|4171|916|-5 9 48 50|/CC49
3950|4171|917|-3 9 49 52|/CC50
3968|4269|918|-84 -75 36 40|/Virginia Lambert
3969|4152|918|-84 -75 36 40|/Virginia Lambert
3970|4759|918|-84 -75 36 40|/Virginia Lambert
3973|4326|783|-180 180 0 90|/NSIDC EASE-Grid North|old
3974|4326|784|-180 180 -90 0|/NSIDC EASE-Grid South|old
3975|4326|48|-180 180 -86 86|/NSIDC EASE-Grid Global|old
3976|4326|786|-180 180 -90 -60|/NSIDC Sea Ice Polar Stereographic South
3978|4269|919|-142 -40 38 87|/Canada Atlas Lambert
3979|4617|919|-142 -40 38 87|/Canada Atlas Lambert
3985|4695|920|21 31 -14 -4|/Katanga Lambert|old
3986|4695|921|28 31 -14 -4|/Katanga Gauss zone A
3987|4695|922|26 30 -14 -4|/Katanga Gauss zone B
3988|4695|923|24 28 -13 -4|/Katanga Gauss zone C
3989|4695|924|21 26 -12 -6|/Katanga Gauss zone D
3991|4139|925|-68 -65 17 19|Puerto Rico State Plane CS of 1927
3992|4139|926|-66 -64 17 19|/St. Croix
3993|4675|48|144 146 13 14|/Guam SPCS
3994|4326|927|155 -169 -60 -25|/Mercator 41
3995|4326|928|-180 180 60 90|/Arctic Polar Stereographic
3996|4326|929|-180 180 60 90|/IBCAO Polar Stereographic
3997|4326|930|54 56 24 26|/Dubai Local TM
4026|4023|931|26 31 45 49|/Moldova TM
4037|4326|62|26 30 45 49|/TMzn35N
4038|4326|551|30 31 46 47|/TMzn36N
4048|4046|736|11 13 -7 -4|/Congo TM zone 12
4049|4046|737|13 16 -6 -4|/Congo TM zone 14
4050|4046|738|15 17 -8 -3|/Congo TM zone 16
4051|4046|739|17 19 -9 -3|/Congo TM zone 18
4056|4046|740|19 21 -8 -3|/Congo TM zone 20
4057|4046|734|21 24 -12 -4|/Congo TM zone 22
4058|4046|735|23 25 -12 -4|/Congo TM zone 24
4059|4046|741|25 27 -12 -4|/Congo TM zone 26
4060|4046|742|27 29 -14 -6|/Congo TM zone 28
4061|4046|749|12 19 -9 -3|/UTM zone 33S
4062|4046|932|18 24 -12 -3|/UTM zone 34S
4063|4046|933|24 30 -14 -4|/UTM zone 35S
4071|4224|934|-49 -47 -16 -15|/UTM zone 23S
4082|4081|549|-22 -18 24 32|/UTM zone 27N
4083|4081|47|-18 -11 25 33|/UTM zone 28N
4087|4326|48|-180 180 -90 90|/World Equidistant Cylindrical
4088|4047|48|-180 180 -90 90|World Equidistant Cylindrical (Sphere)|old
4093|4258|935|8 10 54 58|/DKTM1
4094|4258|936|9 12 54 58|/DKTM2
4095|4258|937|10 13 54 57|/DKTM3
4096|4258|938|14 16 54 56|/DKTM4
4217|4269|939|167 175 49 57|/BLM 59N (ftUS)
4390|4245|940|102 105 1 3|/Johor Grid
4391|4245|941|101 103 2 4|/Sembilan and Melaka Grid
4392|4245|942|101 104 2 5|/Pahang Grid
4393|4245|943|100 102 2 4|/Selangor Grid
4394|4245|944|102 104 3 6|/Terengganu Grid
4395|4245|945|100 101 5 6|/Pinang Grid
4396|4245|946|99 102 5 7|/Kedah and Perlis Grid
4397|4245|947|100 102 3 6|/Perak Revised Grid
4398|4245|948|101 103 4 7|/Kelantan Grid
4399|4267|939|167 175 49 57|/BLM 59N (ftUS)
4400|4267|949|174 180 47 57|/BLM 60N (ftUS)
4401|4267|950|-180 -173 47 64|/BLM 1N (ftUS)
4402|4267|951|-174 -167 48 74|/BLM 2N (ftUS)
4403|4267|952|-168 -161 49 75|/BLM 3N (ftUS)
4404|4267|953|-162 -155 50 75|/BLM 4N (ftUS)
4405|4267|954|-156 -149 52 75|/BLM 5N (ftUS)
4406|4267|955|-150 -143 54 75|/BLM 6N (ftUS)
4407|4267|956|-144 -137 53 74|/BLM 7N (ftUS)
4408|4267|957|-138 -131 53 74|/BLM 8N (ftUS)
4409|4267|958|-132 -126 35 57|/BLM 9N (ftUS)
4410|4267|959|-126 -119 30 50|/BLM 10N (ftUS)
4411|4267|960|-120 -114 30 50|/BLM 11N (ftUS)
4412|4267|961|-114 -108 31 50|/BLM 12N (ftUS)
4413|4267|962|-108 -102 28 50|/BLM 13N (ftUS)
4414|4152|963|144 146 13 14|/Guam Map Grid
4415|4695|964|21 31 -14 -4|/Katanga Lambert
4417|4178|344|19 23 46 50|/3-degree Gauss-Kruger zone 7
4418|4267|965|-78 -72 28 46|/BLM 18N (ftUS)
4419|4267|966|-72 -65 33 48|/BLM 19N (ftUS)
4420|4269|949|174 180 47 57|/BLM 60N (ftUS)
4421|4269|950|-180 -173 47 64|/BLM 1N (ftUS)
4422|4269|951|-174 -167 48 74|/BLM 2N (ftUS)
4423|4269|952|-168 -161 49 75|/BLM 3N (ftUS)
4424|4269|953|-162 -155 50 75|/BLM 4N (ftUS)
4425|4269|954|-156 -149 52 75|/BLM 5N (ftUS)
4426|4269|955|-150 -143 54 75|/BLM 6N (ftUS)
4427|4269|956|-144 -137 53 74|/BLM 7N (ftUS)
4428|4269|957|-138 -131 53 74|/BLM 8N (ftUS)
4429|4269|958|-132 -126 35 57|/BLM 9N (ftUS)
4430|4269|959|-126 -119 30 50|/BLM 10N (ftUS)
4431|4269|960|-120 -114 30 50|/BLM 11N (ftUS)
4432|4269|961|-114 -108 31 50|/BLM 12N (ftUS)
4433|4269|962|-108 -102 28 50|/BLM 13N (ftUS)
4434|4178|345|22 23 47 50|/3-degree Gauss-Kruger zone 8
4437|4759|499|-68 -64 17 19|/Puerto Rico and Virgin Is.
4438|4269|965|-78 -72 28 46|/BLM 18N (ftUS)
4439|4269|966|-72 -65 33 48|/BLM 19N (ftUS)
4455|4267|967|-81 -74 39 42|/Pennsylvania South
4456|4267|968|-75 -71 40 42|/New York Long Island
4457|4269|809|-105 -96 44 46|/South Dakota North (ftUS)
4462|4326|969|112 154 -44 -9|/Australian Centre for Remote Sensing Lambert
4467|4463|23|-58 -55 43 48|/UTM zone 21N
4471|4470|518|43 47 -15 -11|/UTM zone 38S
4474|4632|518|44 46 -14 -12|Cadastre 1997 / UTM zone 38S|old
4484|4483|118|-123 -114 15 33|/UTM zone 11N
4485|4483|117|-114 -108 15 33|/UTM zone 12N
4486|4483|116|-108 -102 14 32|/UTM zone 13N
4487|4483|616|-102 -96 12 30|/UTM zone 14N
4488|4483|17|-96 -90 12 26|/UTM zone 15N
4489|4483|18|-90 -84 17 26|/UTM zone 16N
4491|4490|253|73 79 35 42|CGCS2000 / Gauss-Kruger zone 13
4492|4490|254|77 84 29 48|CGCS2000 / Gauss-Kruger zone 14
4493|4490|255|84 90 27 50|CGCS2000 / Gauss-Kruger zone 15
4494|4490|256|90 97 27 48|CGCS2000 / Gauss-Kruger zone 16
4495|4490|257|96 103 21 44|CGCS2000 / Gauss-Kruger zone 17
4496|4490|28|102 108 17 43|CGCS2000 / Gauss-Kruger zone 18
4497|4490|29|108 114 16 46|CGCS2000 / Gauss-Kruger zone 19
4498|4490|258|114 120 19 52|CGCS2000 / Gauss-Kruger zone 20
4499|4490|259|120 126 24 54|CGCS2000 / Gauss-Kruger zone 21
4500|4490|260|126 132 29 53|CGCS2000 / Gauss-Kruger zone 22
4501|4490|261|132 135 45 49|CGCS2000 / Gauss-Kruger zone 23
4502|4490|262|73 79 35 42|CGCS2000 / Gauss-Kruger CM 75E
4503|4490|263|77 84 29 48|CGCS2000 / Gauss-Kruger CM 81E
4504|4490|264|84 90 27 50|CGCS2000 / Gauss-Kruger CM 87E
4505|4490|265|90 97 27 48|CGCS2000 / Gauss-Kruger CM 93E
4506|4490|266|96 103 21 44|CGCS2000 / Gauss-Kruger CM 99E
4507|4490|267|102 108 17 43|CGCS2000 / Gauss-Kruger CM 105E
4508|4490|268|108 114 16 46|CGCS2000 / Gauss-Kruger CM 111E
4509|4490|269|114 120 19 52|CGCS2000 / Gauss-Kruger CM 117E
4510|4490|270|120 126 24 54|CGCS2000 / Gauss-Kruger CM 123E
4511|4490|271|126 132 29 53|CGCS2000 / Gauss-Kruger CM 129E
4512|4490|272|132 135 45 49|CGCS2000 / Gauss-Kruger CM 135E
4513|4490|273|73 77 35 41|CGCS2000 / 3-degree Gauss-Kruger zone 25
4514|4490|274|76 80 31 42|CGCS2000 / 3-degree Gauss-Kruger zone 26
4515|4490|275|79 83 29 46|CGCS2000 / 3-degree Gauss-Kruger zone 27
4516|4490|276|82 86 28 48|CGCS2000 / 3-degree Gauss-Kruger zone 28
4517|4490|277|85 89 27 50|CGCS2000 / 3-degree Gauss-Kruger zone 29
4518|4490|278|88 92 27 49|CGCS2000 / 3-degree Gauss-Kruger zone 30
4519|4490|279|91 95 27 46|CGCS2000 / 3-degree Gauss-Kruger zone 31
4520|4490|280|94 98 28 45|CGCS2000 / 3-degree Gauss-Kruger zone 32
4521|4490|281|97 101 21 43|CGCS2000 / 3-degree Gauss-Kruger zone 33
4522|4490|282|100 104 21 43|CGCS2000 / 3-degree Gauss-Kruger zone 34
4523|4490|283|103 107 22 43|CGCS2000 / 3-degree Gauss-Kruger zone 35
4524|4490|284|106 110 18 43|CGCS2000 / 3-degree Gauss-Kruger zone 36
4525|4490|285|109 113 18 46|CGCS2000 / 3-degree Gauss-Kruger zone 37
4526|4490|286|112 116 21 46|CGCS2000 / 3-degree Gauss-Kruger zone 38
4527|4490|287|115 119 22 50|CGCS2000 / 3-degree Gauss-Kruger zone 39
4528|4490|288|118 122 24 54|CGCS2000 / 3-degree Gauss-Kruger zone 40
4529|4490|289|121 125 28 54|CGCS2000 / 3-degree Gauss-Kruger zone 41
4530|4490|290|124 128 40 54|CGCS2000 / 3-degree Gauss-Kruger zone 42
4531|4490|291|127 131 41 51|CGCS2000 / 3-degree Gauss-Kruger zone 43
4532|4490|292|130 134 42 49|CGCS2000 / 3-degree Gauss-Kruger zone 44
4533|4490|293|133 135 45 49|CGCS2000 / 3-degree Gauss-Kruger zone 45
4534|4490|262|73 77 35 41|CGCS2000 / 3-degree Gauss-Kruger CM 75E
4535|4490|294|76 80 31 42|CGCS2000 / 3-degree Gauss-Kruger CM 78E
4536|4490|263|79 83 29 46|CGCS2000 / 3-degree Gauss-Kruger CM 81E
4537|4490|295|82 86 28 48|CGCS2000 / 3-degree Gauss-Kruger CM 84E
4538|4490|264|85 89 27 50|CGCS2000 / 3-degree Gauss-Kruger CM 87E
4539|4490|296|88 92 27 49|CGCS2000 / 3-degree Gauss-Kruger CM 90E
4540|4490|265|91 95 27 46|CGCS2000 / 3-degree Gauss-Kruger CM 93E
4541|4490|297|94 98 28 45|CGCS2000 / 3-degree Gauss-Kruger CM 96E
4542|4490|266|97 101 21 43|CGCS2000 / 3-degree Gauss-Kruger CM 99E
4543|4490|298|100 104 21 43|CGCS2000 / 3-degree Gauss-Kruger CM 102E
4544|4490|267|103 107 22 43|CGCS2000 / 3-degree Gauss-Kruger CM 105E
4545|4490|299|106 110 18 43|CGCS2000 / 3-degree Gauss-Kruger CM 108E
4546|4490|268|109 113 18 46|CGCS2000 / 3-degree Gauss-Kruger CM 111E
4547|4490|300|112 116 21 46|CGCS2000 / 3-degree Gauss-Kruger CM 114E
4548|4490|269|115 119 22 50|CGCS2000 / 3-degree Gauss-Kruger CM 117E
4549|4490|301|118 122 24 54|CGCS2000 / 3-degree Gauss-Kruger CM 120E
4550|4490|270|121 125 28 54|CGCS2000 / 3-degree Gauss-Kruger CM 123E
4551|4490|302|124 128 40 54|CGCS2000 / 3-degree Gauss-Kruger CM 126E
4552|4490|271|127 131 41 51|CGCS2000 / 3-degree Gauss-Kruger CM 129E
4553|4490|303|130 134 42 49|CGCS2000 / 3-degree Gauss-Kruger CM 132E
4554|4490|272|133 135 45 49|CGCS2000 / 3-degree Gauss-Kruger CM 135E
4559|4558|22|-64 -60 14 19|/UTM zone 20N
4568|4555|253|73 79 35 42|/Gauss-Kruger zone 13
4569|4555|254|77 84 29 48|/Gauss-Kruger zone 14
4570|4555|255|84 90 27 50|/Gauss-Kruger zone 15
4571|4555|256|90 97 27 48|/Gauss-Kruger zone 16
4572|4555|257|96 103 21 44|/Gauss-Kruger zone 17
4573|4555|28|102 108 21 43|/Gauss-Kruger zone 18
4574|4555|29|108 114 18 46|/Gauss-Kruger zone 19
4575|4555|258|114 120 22 52|/Gauss-Kruger zone 20
4576|4555|259|120 126 26 54|/Gauss-Kruger zone 21
4577|4555|260|126 132 40 53|/Gauss-Kruger zone 22
4578|4555|261|132 135 45 49|/Gauss-Kruger zone 23
4579|4555|262|73 79 35 42|/Gauss-Kruger CM 75E
4580|4555|263|77 84 29 48|/Gauss-Kruger CM 81E
4581|4555|264|84 90 27 50|/Gauss-Kruger CM 87E
4582|4555|265|90 97 27 48|/Gauss-Kruger CM 93E
4583|4555|266|96 103 21 44|/Gauss-Kruger CM 99E
4584|4555|267|102 108 21 43|/Gauss-Kruger CM 105E
4585|4555|268|108 114 18 46|/Gauss-Kruger CM 111E
4586|4555|269|114 120 22 52|/Gauss-Kruger CM 117E
4587|4555|270|120 126 26 54|/Gauss-Kruger CM 123E
4588|4555|271|126 132 40 53|/Gauss-Kruger CM 129E
4589|4555|272|132 135 45 49|/Gauss-Kruger CM 135E
4647|4258|970|6 12 47 56|/UTM zone 32N (zE-N)
4652|4555|273|73 77 35 41|/3-degree Gauss-Kruger zone 25
4653|4555|274|76 80 31 42|/3-degree Gauss-Kruger zone 26
4654|4555|275|79 83 29 46|/3-degree Gauss-Kruger zone 27
4655|4555|276|82 86 28 48|/3-degree Gauss-Kruger zone 28
4656|4555|277|85 89 27 50|/3-degree Gauss-Kruger zone 29
4766|4555|278|88 92 27 49|/3-degree Gauss-Kruger zone 30
4767|4555|279|91 95 27 46|/3-degree Gauss-Kruger zone 31
4768|4555|280|94 98 28 45|/3-degree Gauss-Kruger zone 32
4769|4555|281|97 101 21 43|/3-degree Gauss-Kruger zone 33
4770|4555|282|100 104 21 43|/3-degree Gauss-Kruger zone 34
4771|4555|283|103 107 22 43|/3-degree Gauss-Kruger zone 35
4772|4555|284|106 110 18 43|/3-degree Gauss-Kruger zone 36
4773|4555|285|109 113 18 46|/3-degree Gauss-Kruger zone 37
4774|4555|286|112 116 21 46|/3-degree Gauss-Kruger zone 38
4775|4555|287|115 119 22 50|/3-degree Gauss-Kruger zone 39
4776|4555|288|118 122 24 54|/3-degree Gauss-Kruger zone 40
4777|4555|289|121 125 28 54|/3-degree Gauss-Kruger zone 41
4778|4555|290|124 128 40 54|/3-degree Gauss-Kruger zone 42
4779|4555|291|127 131 41 51|/3-degree Gauss-Kruger zone 43
4780|4555|292|130 134 42 49|/3-degree Gauss-Kruger zone 44
4781|4555|293|133 135 45 49|/3-degree Gauss-Kruger zone 45
4782|4555|262|73 77 35 41|/3-degree Gauss-Kruger CM 75E
4783|4555|294|76 80 31 42|/3-degree Gauss-Kruger CM 78E
4784|4555|263|79 83 29 46|/3-degree Gauss-Kruger CM 81E
4785|4555|295|82 86 28 48|/3-degree Gauss-Kruger CM 84E
4786|4555|264|85 89 27 50|/3-degree Gauss-Kruger CM 87E
4787|4555|296|88 92 27 49|/3-degree Gauss-Kruger CM 90E
4788|4555|265|91 95 27 46|/3-degree Gauss-Kruger CM 93E
4789|4555|297|94 98 28 45|/3-degree Gauss-Kruger CM 96E
4790|4555|266|97 101 21 43|/3-degree Gauss-Kruger CM 99E
4791|4555|298|100 104 21 43|/3-degree Gauss-Kruger CM 102E
4792|4555|267|103 107 22 43|/3-degree Gauss-Kruger CM 105E
4793|4555|299|106 110 18 43|/3-degree Gauss-Kruger CM 108E
4794|4555|268|109 113 18 46|/3-degree Gauss-Kruger CM 111E
4795|4555|300|112 116 21 46|/3-degree Gauss-Kruger CM 114E
4796|4555|269|115 119 22 50|/3-degree Gauss-Kruger CM 117E
4797|4555|301|118 122 24 54|/3-degree Gauss-Kruger CM 120E
4798|4555|270|121 125 28 54|/3-degree Gauss-Kruger CM 123E
4799|4555|302|124 128 40 54|/3-degree Gauss-Kruger CM 126E
4800|4555|271|127 131 41 51|/3-degree Gauss-Kruger CM 129E
4812|4555|303|130 134 42 49|/3-degree Gauss-Kruger CM 132E
4822|4555|272|133 135 45 49|/3-degree Gauss-Kruger CM 135E
4826|4326|971|-29 -19 11 21|/Cape Verde National
4839|4258|972|5 16 47 56|/LCC Germany (N-E)
4855|4258|973|4 6 58 63|/NTM zone 5|old
4856|4258|974|6 7 57 64|/NTM zone 6|old
4857|4258|975|7 8 57 64|/NTM zone 7|old
4858|4258|976|8 9 58 64|/NTM zone 8|old
4859|4258|977|9 10 58 65|/NTM zone 9|old
4860|4258|978|10 11 58 66|/NTM zone 10|old
4861|4258|979|11 12 58 66|/NTM zone 11|old
4862|4258|980|12 13 59 69|/NTM zone 12|old
4863|4258|981|13 14 64 69|/NTM zone 13|old
4864|4258|982|14 15 64 70|/NTM zone 14|old
4865|4258|983|15 16 66 70|/NTM zone 15|old
4866|4258|984|16 17 66 70|/NTM zone 16|old
4867|4258|985|17 18 67 70|/NTM zone 17|old
4868|4258|986|18 19 68 71|/NTM zone 18|old
4869|4258|987|19 20 68 71|/NTM zone 19|old
4870|4258|988|20 21 68 71|/NTM zone 20|old
4871|4258|989|21 22 69 71|/NTM zone 21|old
4872|4258|990|22 23 68 71|/NTM zone 22|old
4873|4258|991|23 24 68 72|/NTM zone 23|old
4874|4258|992|24 25 68 72|/NTM zone 24|old
4875|4258|993|25 26 68 72|/NTM zone 25|old
4876|4258|994|26 27 69 72|/NTM zone 26|old
4877|4258|995|27 28 69 72|/NTM zone 27|old
4878|4258|996|28 29 69 72|/NTM zone 28|old
4879|4258|997|29 30 69 71|/NTM zone 29|old
4880|4258|998|30 32 69 71|/NTM zone 30|old
5014|5013|141|-36 -30 35 44|/UTM zone 25N
5015|5013|142|-30 -24 33 43|/UTM zone 26N
5016|5013|47|-18 -12 29 37|/UTM zone 28N
5017|4666|48|-10 -6 36 43|/Portugal Bonne New
5018|4207|999|-10 -6 36 43|/Portuguese Grid New
5041|4326|1000|-180 180 60 90|/UPS North (E,N)
5042|4326|1001|-180 180 -90 -60|/UPS South (E,N)
5048|4258|62|19 32 58 71|/TM35FIN(N,E)
5069|4267|1002|-125 -66 24 50|/Conus Albers
5070|4269|1002|-125 -66 24 50|/Conus Albers
5071|4152|1002|-125 -66 24 50|/Conus Albers
5072|4759|1002|-125 -66 24 50|/Conus Albers
5105|4258|1003|4 6 58 63|/NTM zone 5
5106|4258|1004|6 7 57 64|/NTM zone 6
5107|4258|1005|7 8 57 64|/NTM zone 7
5108|4258|1006|8 9 58 64|/NTM zone 8
5109|4258|1007|9 10 58 65|/NTM zone 9
5110|4258|1008|10 11 58 66|/NTM zone 10
5111|4258|1009|11 12 58 66|/NTM zone 11
5112|4258|1010|12 13 59 69|/NTM zone 12
5113|4258|1011|13 14 64 69|/NTM zone 13
5114|4258|1012|14 15 64 70|/NTM zone 14
5115|4258|1013|15 16 66 70|/NTM zone 15
5116|4258|1014|16 17 66 70|/NTM zone 16
5117|4258|1015|17 18 67 70|/NTM zone 17
5118|4258|1016|18 19 68 71|/NTM zone 18
5119|4258|1017|19 20 68 71|/NTM zone 19
5120|4258|1018|20 21 68 71|/NTM zone 20
5121|4258|1019|21 22 69 71|/NTM zone 21
5122|4258|1020|22 23 68 71|/NTM zone 22
5123|4258|1021|23 24 68 72|/NTM zone 23
5124|4258|1022|24 25 68 72|/NTM zone 24
5125|4258|1023|25 26 68 72|/NTM zone 25
5126|4258|1024|26 27 69 72|/NTM zone 26
5127|4258|1025|27 28 69 72|/NTM zone 27
5128|4258|1026|28 29 69 72|/NTM zone 28
5129|4258|1027|29 30 69 71|/NTM zone 29
5130|4258|1028|30 32 69 71|/NTM zone 30
5167|4162|1029|130 132 37 38|/East Sea Belt
5168|4162|1030|126 128 33 34|/Central Belt Jeju
5169|5132|75|124 126 33 41|/Korea West Belt
5170|5132|74|126 128 33 42|/Korea Central Belt
5171|5132|73|128 130 34 44|/Korea East Belt
5172|5132|1029|130 132 37 43|/Korea East Sea Belt
5173|4162|1031|124 126 33 39|/Modified West Belt
5174|4162|1032|126 128 33 39|/Modified Central Belt
5175|4162|1033|126 128 33 34|/Modified Central Belt Jeju
5176|4162|1034|128 130 34 39|/Modified East Belt
5177|4162|1035|130 132 37 38|/Modified East Sea Belt
5178|4162|1036|124 132 33 39|/Unified CS
5179|4737|1036|122 135 28 41|/Unified CS
5180|4737|75|124 126 33 39|/West Belt
5181|4737|74|126 128 33 39|/Central Belt
5182|4737|1030|126 128 33 34|/Central Belt Jeju
5183|4737|73|128 130 34 39|/East Belt
5184|4737|1029|130 132 37 38|/East Sea Belt
5185|4737|1037|124 126 33 39|/West Belt 2010
5186|4737|1038|126 128 33 39|/Central Belt 2010
5187|4737|1039|128 130 34 39|/East Belt 2010
5188|4737|1040|130 132 37 38|/East Sea Belt 2010
5221|4818|1041|12 23 47 52|/Krovak East North
5223|4326|1042|8 15 -4 3|/Gabon TM
5224|5229|48|12 19 48 52|/Modified Krovak
5225|5229|48|12 19 48 52|/Modified Krovak East North
5234|4244|1043|79 82 5 10|/Sri Lanka Grid
5235|5233|1044|79 82 5 10|/Sri Lanka Grid 1999
5243|4258|972|5 16 47 56|/LCC Germany (E-N)
5247|5246|766|112 116 4 7|/Brunei BRSO
5253|5252|245|25 29 36 43|/TM27
5254|5252|246|28 32 36 42|/TM30
5255|5252|247|31 35 35 43|/TM33
5256|5252|248|34 38 35 43|/TM36
5257|5252|249|37 41 36 42|/TM39
5258|5252|250|40 44 37 42|/TM42
5259|5252|251|43 45 36 42|/TM45
5266|5264|1045|88 93 26 29|/Bhutan National Grid
5269|5252|154|25 29 36 43|/3-degree Gauss-Kruger zone 9
5270|5252|155|28 32 36 42|/3-degree Gauss-Kruger zone 10
5271|5252|156|31 35 35 43|/3-degree Gauss-Kruger zone 11
5272|5252|157|34 38 35 43|/3-degree Gauss-Kruger zone 12
5273|5252|158|37 41 36 42|/3-degree Gauss-Kruger zone 13
5274|5252|159|40 44 37 42|/3-degree Gauss-Kruger zone 14
5275|5252|160|43 45 36 42|/3-degree Gauss-Kruger zone 15
5292|5264|1046|90 92 27 29|/Bumthang TM
5293|5264|1047|89 90 26 28|/Chhukha TM
5294|5264|1048|89 91 26 28|/Dagana TM
5295|5264|1049|89 91 27 29|/Gasa TM
5296|5264|1050|88 90 27 28|/Ha TM
5297|5264|1051|90 92 27 29|/Lhuentse TM
5298|5264|1052|90 92 26 28|/Mongar TM
5299|5264|1053|89 90 27 28|/Paro TM
5300|5264|1054|91 92 26 28|/Pemagatshel TM
5301|5264|1048|89 91 27 28|/Punakha TM
5302|5264|1055|91 93 26 28|/Samdrup Jongkhar TM
5303|5264|1056|88 90 26 28|/Samtse TM
5304|5264|1057|90 91 26 28|/Sarpang TM
5305|5264|1047|89 90 27 29|/Thimphu TM
5306|5264|1058|91 93 27 28|/Trashigang TM
5307|5264|1059|90 91 27 28|/Trongsa TM
5308|5264|1060|90 91 26 28|/Tsirang TM
5309|5264|1061|89 91 27 29|/Wangdue Phodrang TM
5310|5264|1055|91 92 27 28|/Yangtse TM
5311|5264|1062|90 92 26 28|/Zhemgang TM
5316|4258|1063|-14 0 59 66|/Faroe TM
5320|4269|1064|-96 -74 41 57|/Teranet Ontario Lambert
5321|4617|1064|-96 -74 41 57|/Teranet Ontario Lambert
5325|5324|1065|-31 -5 59 70|/Lambert 2004
5329|4820|1066|114 120 -5 5|/NEIEZ
5330|4813|1066|95 116 -9 6|/NEIEZ
5331|4804|1066|118 121 -7 -1|/NEIEZ
5337|4208|1067|-36 -30 -21 0|/UTM zone 25S
5343|5340|1068|-74 -70 -52 -36|/Argentina 1
5344|5340|63|-71 -67 -55 -24|/Argentina 2
5345|5340|1069|-68 -64 -56 -21|/Argentina 3
5346|5340|1070|-65 -61 -55 -21|/Argentina 4
5347|5340|1071|-62 -58 -40 -23|/Argentina 5
5348|5340|1072|-59 -55 -39 -24|/Argentina 6
5349|5340|1073|-56 -53 -29 -25|/Argentina 7
5355|5354|242|-66 -60 -23 -9|/UTM zone 20S
5356|5354|64|-70 -66 -23 -9|/UTM zone 19S
5357|5354|1074|-60 -57 -21 -16|/UTM zone 21S
5361|5360|64|-72 -66 -60 -17|/UTM zone 19S
5362|5360|1075|-78 -71 -60 -18|/UTM zone 18S
5367|5365|1076|-87 -81 2 12|/CRTM05
5382|5381|1074|-59 -54 -37 -30|/UTM zone 21S
5383|5381|1077|-54 -50 -38 -31|/UTM zone 22S
5387|5373|1075|-78 -72 -22 0|/UTM zone 18S
5388|5373|19|-84 -78 -18 -3|/UTM zone 17S|old
5389|5373|64|-72 -68 -21 -2|/UTM zone 19S
5396|4674|1078|-30 -25 -24 5|/UTM zone 26S
5456|5451|1079|-86 -82 9 12|/Costa Rica Norte
5457|5451|1080|-86 -82 7 10|/Costa Rica Sur
5458|4267|1081|-92 -88 15 18|Ocotepeque 1935 / Guatemala Norte|old
5459|5451|1082|-93 -88 13 16|/Guatemala Sur
5460|5451|1083|-91 -87 13 15|/El Salvador Lambert
5461|5451|1084|-88 -83 12 16|/Nicaragua Norte
5462|5451|1085|-88 -83 10 13|/Nicaragua Sur
5463|4618|19|-81 -78 0 3|/UTM zone 17N
5466|5464|1086|-90 -87 15 19|/Colony Grid|old
5469|5467|1087|-84 -77 7 10|/Panama Lambert
5472|5467|1088|-84 -77 7 10|/Panama Polyconic
5479|4764|1089|153 173 -81 -76|/MSLC2000
5480|4764|1090|157 173 -76 -73|/BCLC2000
5481|4764|1091|160 172 -73 -69|/PCLC2000
5482|4764|1092|150 -150 -90 -76|/RSPS2000
5490|5489|22|-64 -60 14 19|/UTM zone 20N
5513|4156|48|12 23 47 52|/Krovak
5514|4156|1093|12 23 47 52|/Krovak East North
5515|5228|48|12 19 48 52|/Modified Krovak
5516|5228|48|12 19 48 52|/Modified Krovak East North
5518|4672|1094|-178 -175 -45 -43|CI1971 / Chatham Islands Map Grid
5519|4673|1094|-178 -175 -45 -43|CI1979 / Chatham Islands Map Grid
5520|4314|1095|3 5 55 56|/3-degree Gauss-Kruger zone 1
5523|4326|1096|7 15 -7 3|/Gabon TM 2011
5530|5527|1097|-75 -25 -36 8|/Brazil Polyconic
5531|5527|1074|-60 -53 -32 5|/UTM zone 21S
5532|4618|1077|-55 -47 -36 8|SAD69(96) / UTM zone 22S|old
5533|5527|934|-48 -42 -34 6|/UTM zone 23S
5534|5527|1098|-42 -36 -27 1|/UTM zone 24S
5535|5527|1067|-36 -29 -24 5|/UTM zone 25S
5536|5524|1074|-59 -54 -28 -17|/UTM zone 21S
5537|5524|1077|-54 -47 -28 -14|/UTM zone 22S
5538|5524|934|-48 -42 -26 -15|/UTM zone 23S
5539|5524|1098|-42 -38 -23 -14|/UTM zone 24S
5550|5546|1099|139 144 -12 3|/PNGMG94 zone 54
5551|5546|1100|144 151 -14 3|/PNGMG94 zone 55
5552|5546|1101|150 156 -15 2|/PNGMG94 zone 56
5559|5451|1081|-92 -88 15 18|/Guatemala Norte
5562|5561|150|22 24 47 52|/Gauss-Kruger zone 4
5563|5561|746|24 30 45 52|/Gauss-Kruger zone 5
5564|5561|1102|30 36 43 53|/Gauss-Kruger zone 6
5565|5561|1103|36 41 43 51|/Gauss-Kruger zone 7
5566|5561|328|22 24 47 52|/Gauss-Kruger CM 21E
5567|5561|245|24 30 45 52|/Gauss-Kruger CM 27E
5568|5561|247|30 36 43 53|/Gauss-Kruger CM 33E
5569|5561|249|36 41 43 51|/Gauss-Kruger CM 39E
5570|5561|344|22 23 48 49|/3-degree Gauss-Kruger zone 7|old
5571|5561|345|22 26 47 52|/3-degree Gauss-Kruger zone 8|old
5572|5561|154|25 29 45 52|/3-degree Gauss-Kruger zone 9|old
5573|5561|155|28 32 43 53|/3-degree Gauss-Kruger zone 10|old
5574|5561|156|31 35 43 53|/3-degree Gauss-Kruger zone 11|old
5575|5561|157|34 38 43 52|/3-degree Gauss-Kruger zone 12|old
5576|5561|158|37 41 46 51|/3-degree Gauss-Kruger zone 13|old
5577|5561|328|22 23 48 49|/3-degree Gauss-Kruger CM 21E|old
5578|5561|375|22 26 47 52|/3-degree Gauss-Kruger CM 24E|old
5579|5561|245|25 29 45 52|/3-degree Gauss-Kruger CM 27E|old
5580|5561|246|28 32 43 53|/3-degree Gauss-Kruger CM 30E|old
5581|5561|247|31 35 43 53|/3-degree Gauss-Kruger CM 33E|old
5582|5561|248|34 38 43 52|/3-degree Gauss-Kruger CM 36E|old
5583|5561|249|37 41 46 51|/3-degree Gauss-Kruger CM 39E|old
5588|4267|1104|-70 -63 44 49|/New Brunswick Stereographic (NAD27)
5589|5464|1105|-90 -87 15 19|/Colony Grid
5596|5593|1106|10 13 54 55|/Fehmarnbelt TM
5623|4267|1107|-85 -82 41 47|/Michigan East
5624|4267|1108|-88 -84 41 47|/Michigan Old Central
5625|4267|1109|-91 -83 45 49|/Michigan West
5627|4230|240|3 11 41 44|/TM 6 NE
5629|4130|518|35 41 -19 -10|/UTM zone 38S
5631|4179|879|9 12 50 55|/Gauss-Kruger zone 2 (E-N)
5632|5013|547|-36 -12 29 44|/LCC Europe
5633|5013|548|-36 -12 29 44|/LAEA Europe
5634|4081|547|-22 -11 24 33|/LCC Europe
5635|4081|548|-22 -11 24 33|/LAEA Europe
5636|5252|548|25 45 34 44|/LAEA Europe
5637|5252|547|25 45 34 44|/LCC Europe
5638|5324|548|-31 -5 59 70|/LAEA Europe
5639|5324|547|-31 -5 59 70|/LCC Europe
5641|4674|1110|-52 -32 -6 8|/Brazil Mercator
5643|4230|1111|-2 22 50 56|/SPBA LCC
5644|4627|1112|51 54 -25 -18|/UTM zone 39S
5646|4269|1113|-74 -71 42 46|/Vermont (ftUS)
5649|4258|1114|3 6 50 56|/UTM zone 31N (zE-N)
5650|4258|1115|11 16 47 56|/UTM zone 33N (zE-N)
5651|4258|1114|3 6 50 56|/UTM zone 31N (N-zE)
5652|4258|970|6 12 47 56|/UTM zone 32N (N-zE)
5653|4258|1115|11 16 47 56|/UTM zone 33N (N-zE)
5654|4152|1113|-74 -71 42 46|/Vermont (ftUS)
5655|4759|1113|-74 -71 42 46|/Vermont (ftUS)
5659|4265|1116|9 13 43 46|/TM Emilia-Romagna
5663|4179|745|12 18 45 55|/Gauss-Kruger zone 3 (E-N)
5664|4178|879|9 12 50 55|/Gauss-Kruger zone 2 (E-N)
5665|4178|745|12 19 45 55|/Gauss-Kruger zone 3 (E-N)
5666|4746|126|9 11 50 52|/3-degree Gauss-Kruger zone 3 (E-N)
5667|4746|127|10 13 50 52|/3-degree Gauss-Kruger zone 4 (E-N)
5668|4745|127|11 14 50 52|/3-degree Gauss-Kruger zone 4 (E-N)
5669|4745|128|13 16 50 52|/3-degree Gauss-Kruger zone 5 (E-N)
5670|4179|126|9 11 50 52|/3-degree Gauss-Kruger zone 3 (E-N)
5671|4179|127|10 14 48 55|/3-degree Gauss-Kruger zone 4 (E-N)
5672|4179|128|13 17 46 55|/3-degree Gauss-Kruger zone 5 (E-N)
5673|4178|126|9 11 50 52|/3-degree Gauss-Kruger zone 3 (E-N)
5674|4178|127|10 14 48 55|/3-degree Gauss-Kruger zone 4 (E-N)
5675|4178|128|13 17 46 55|/3-degree Gauss-Kruger zone 5 (E-N)
5676|4314|1117|5 8 49 54|/3-degree Gauss-Kruger zone 2 (E-N)
5677|4314|126|7 11 47 56|/3-degree Gauss-Kruger zone 3 (E-N)
5678|4314|127|10 14 47 55|/3-degree Gauss-Kruger zone 4 (E-N)
5679|4314|128|13 14 48 49|/3-degree Gauss-Kruger zone 5 (E-N)
5680|4314|1095|3 5 55 56|/3-degree Gauss-Kruger zone 1 (E-N)
5682|5681|1117|5 8 49 54|/3-degree Gauss-Kruger zone 2 (E-N)
5683|5681|126|7 11 47 56|/3-degree Gauss-Kruger zone 3 (E-N)
5684|5681|127|10 14 47 55|/3-degree Gauss-Kruger zone 4 (E-N)
5685|5681|128|13 16 48 55|/3-degree Gauss-Kruger zone 5 (E-N)
5700|4167|520|-180 -174 -53 -25|/UTM zone 1S
5825|4202|1118|148 150 -36 -35|/ACT Standard Grid
5836|4163|552|41 42 14 17|/UTM zone 37N
5837|4163|44|54 58 8 15|/UTM zone 40N
5839|5373|1119|-84 -78 -18 -3|/UTM zone 17S
5842|4326|1120|10 13 -9 -5|/TM 12 SE
5844|4046|743|29 30 -14 -12|/Congo TM zone 30
5858|5527|1077|-55 -47 -36 8|/UTM zone 22S
5875|5527|1075|-75 -71 -11 -4|/UTM zone 18S
5876|5527|64|-72 -65 -12 3|/UTM zone 19S
5877|5527|242|-66 -59 -17 6|/UTM zone 20S
5879|4475|518|44 46 -14 -12|/UTM zone 38S
5880|4674|1097|-75 -25 -36 8|/Brazil Polyconic
5887|5886|1121|-180 -171 -26 -14|/Tonga Map Grid
5890|4054|1122|-180 180 60 90|JAXA Snow Depth Polar Stereographic North|old
5896|4756|1123|102 104 9 23|/TM-3 zone 481
5897|4756|1124|104 107 8 22|/TM-3 zone 482
5898|4756|1125|108 110 14 16|/TM-3 zone 491
5899|4756|1126|106 109 8 22|/TM-3 107-45
5921|4326|1127|-156 -66 75 88|/EPSG Arctic Regional zone A1
5922|4326|1128|-84 7 75 88|/EPSG Arctic Regional zone A2
5923|4326|1129|-12 79 75 88|/EPSG Arctic Regional zone A3
5924|4326|1130|60 151 75 88|/EPSG Arctic Regional zone A4
5925|4326|1131|132 -138 75 88|/EPSG Arctic Regional zone A5
5926|4326|1132|-156 -66 67 80|/EPSG Arctic Regional zone B1
5927|4326|1133|-84 7 67 80|/EPSG Arctic Regional zone B2
5928|4326|1134|-12 79 67 80|/EPSG Arctic Regional zone B3
5929|4326|1135|60 151 67 80|/EPSG Arctic Regional zone B4
5930|4326|1136|132 -138 67 80|/EPSG Arctic Regional zone B5
5931|4326|1137|-156 -66 59 71|/EPSG Arctic Regional zone C1
5932|4326|1138|-84 6 59 71|/EPSG Arctic Regional zone C2
5933|4326|1139|-12 79 59 71|/EPSG Arctic Regional zone C3
5934|4326|1140|60 151 59 71|/EPSG Arctic Regional zone C4
5935|4326|1141|132 -138 59 71|/EPSG Arctic Regional zone C5
5936|4326|1142|-180 180 60 90|/EPSG Alaska Polar Stereographic
5937|4326|1143|-180 180 60 90|/EPSG Canada Polar Stereographic
5938|4326|1144|-180 180 60 90|/EPSG Greenland Polar Stereographic
5939|4326|1145|-180 180 60 90|/EPSG Norway Polar Stereographic
5940|4326|1146|-180 180 60 90|/EPSG Russia Polar Stereographic
6050|4747|1147|-60 0 82 88|/EPSG Arctic zone 1-25
6051|4747|1148|-72 -32 79 85|/EPSG Arctic zone 2-18
6052|4747|1149|-32 9 79 85|/EPSG Arctic zone 2-20
6053|4747|1150|-75 -54 76 82|/EPSG Arctic zone 3-29
6054|4747|1151|-54 -24 76 82|/EPSG Arctic zone 3-31
6055|4747|1152|-24 2 76 82|/EPSG Arctic zone 3-33
6056|4747|1153|-76 -51 72 78|/EPSG Arctic zone 4-20
6057|4747|1154|-51 -26 72 78|/EPSG Arctic zone 4-22
6058|4747|1155|-26 -2 72 78|/EPSG Arctic zone 4-24
6059|4747|1156|-72 -51 69 75|/EPSG Arctic zone 5-41
6060|4747|1157|-52 -32 69 75|/EPSG Arctic zone 5-43
6061|4747|1158|-32 -12 69 75|/EPSG Arctic zone 5-45
6062|4747|1159|-65 -47 66 72|/EPSG Arctic zone 6-26
6063|4747|1160|-47 -29 66 72|/EPSG Arctic zone 6-28
6064|4747|1161|-29 -11 66 72|/EPSG Arctic zone 6-30
6065|4747|1162|-59 -42 62 68|/EPSG Arctic zone 7-11
6066|4747|1163|-42 -25 62 68|/EPSG Arctic zone 7-13
6067|4747|1164|-59 -44 59 65|/EPSG Arctic zone 8-20
6068|4747|1165|-44 -29 59 65|/EPSG Arctic zone 8-22
6069|4258|1166|-4 37 79 85|/EPSG Arctic zone 2-22
6070|4258|1167|-4 39 76 82|/EPSG Arctic zone 3-11
6071|4258|1168|-2 23 72 78|/EPSG Arctic zone 4-26
6072|4258|1169|22 47 72 78|/EPSG Arctic zone 4-28
6073|4258|1170|4 25 69 75|/EPSG Arctic zone 5-11
6074|4258|1171|24 45 69 75|/EPSG Arctic zone 5-13
6075|4326|1172|33 74 79 85|/EPSG Arctic zone 2-24
6076|4326|1173|73 114 79 85|/EPSG Arctic zone 2-26
6077|4326|1174|34 68 76 82|/EPSG Arctic zone 3-13
6078|4326|1175|67 99 76 82|/EPSG Arctic zone 3-15
6079|4326|1176|98 130 76 82|/EPSG Arctic zone 3-17
6080|4326|1177|129 161 76 82|/EPSG Arctic zone 3-19
6081|4326|1178|46 71 72 78|/EPSG Arctic zone 4-30
6082|4326|1179|70 95 72 78|/EPSG Arctic zone 4-32
6083|4326|1180|94 119 72 78|/EPSG Arctic zone 4-34
6084|4326|1181|118 143 72 78|/EPSG Arctic zone 4-36
6085|4326|1182|142 167 72 78|/EPSG Arctic zone 4-38
6086|4326|1183|166 -168 72 78|/EPSG Arctic zone 4-40
6087|4326|1184|44 65 69 75|/EPSG Arctic zone 5-15
6088|4326|1185|64 86 69 75|/EPSG Arctic zone 5-17
6089|4326|1186|85 107 69 75|/EPSG Arctic zone 5-19
6090|4326|1187|106 128 69 75|/EPSG Arctic zone 5-21
6091|4326|1188|127 148 69 75|/EPSG Arctic zone 5-23
6092|4326|1189|148 170 69 75|/EPSG Arctic zone 5-25
6093|4326|1190|169 -169 69 75|/EPSG Arctic zone 5-27
6094|4759|1191|-173 -153 69 75|/EPSG Arctic zone 5-29
6095|4759|1192|-157 -137 69 75|/EPSG Arctic zone 5-31
6096|4759|1193|-174 -156 66 72|/EPSG Arctic zone 6-14
6097|4759|1194|-156 -138 66 72|/EPSG Arctic zone 6-16
6098|4617|1195|-120 -60 82 88|/EPSG Arctic zone 1-23
6099|4617|1196|-135 -95 79 85|/EPSG Arctic zone 2-14
6100|4617|1197|-95 -55 79 85|/EPSG Arctic zone 2-16
6101|4617|1198|-144 -114 76 82|/EPSG Arctic zone 3-25
6102|4617|1199|-114 -84 76 82|/EPSG Arctic zone 3-27
6103|4617|1150|-84 -64 76 82|/EPSG Arctic zone 3-29
6104|4617|1200|-141 -116 72 78|/EPSG Arctic zone 4-14
6105|4617|1201|-116 -91 72 78|/EPSG Arctic zone 4-16
6106|4617|1202|-91 -67 72 78|/EPSG Arctic zone 4-18
6107|4617|1203|-141 -121 69 75|/EPSG Arctic zone 5-33
6108|4617|1204|-121 -101 69 75|/EPSG Arctic zone 5-35
6109|4617|1205|-101 -81 69 75|/EPSG Arctic zone 5-37
6110|4617|1206|-81 -61 69 75|/EPSG Arctic zone 5-39
6111|4617|1207|-141 -122 66 72|/EPSG Arctic zone 6-18
6112|4617|1208|-122 -103 66 72|/EPSG Arctic zone 6-20
6113|4617|1209|-103 -84 66 72|/EPSG Arctic zone 6-22
6114|4617|1210|-84 -65 66 72|/EPSG Arctic zone 6-24
6115|4326|1211|0 61 82 88|/EPSG Arctic zone 1-27
6116|4326|1212|60 121 82 88|/EPSG Arctic zone 1-29
6117|4326|1213|120 180 82 88|/EPSG Arctic zone 1-31
6118|4326|1214|-180 -120 82 88|/EPSG Arctic zone 1-21
6119|4326|1215|113 154 79 85|/EPSG Arctic zone 2-28
6120|4326|1216|146 -173 79 85|/EPSG Arctic zone 2-10
6121|4326|1217|-174 -134 79 85|/EPSG Arctic zone 2-12
6122|4326|1218|160 -168 76 82|/EPSG Arctic zone 3-21
6123|4326|1219|-169 -138 76 82|/EPSG Arctic zone 3-23
6124|4326|1220|-169 -141 72 78|/EPSG Arctic zone 4-12
6125|4258|1221|-15 6 69 75|/EPSG Arctic zone 5-47
6128|4723|1222|-82 -81 19 20|Grand Cayman National Grid 1959
6129|4726|1222|-81 -79 19 20|Sister Islands National Grid 1961
6141|6135|1223|-84 -78 17 21|Cayman Islands National Grid 2011|old
6200|4267|48|-91 -83 45 49|/Michigan North|old
6201|4267|48|-88 -82 43 46|/Michigan Central
6202|4267|48|-88 -82 41 45|/Michigan South
6204|3906|1224|20 24 40 43|Macedonia State Coordinate System
6210|4674|164|-48 -41 0 6|/UTM zone 23N
6211|4674|626|-42 -38 0 1|/UTM zone 24N
6244|4686|1225|-71 -70 7 8|/Arauca urban grid
6245|4686|1226|-76 -75 4 5|/Armenia urban grid
6246|4686|1227|-75 -74 10 12|/Barranquilla urban grid
6247|4686|1228|-75 -73 4 5|/Bogota urban grid
6248|4686|1229|-74 -73 7 8|/Bucaramanga urban grid
6249|4686|1230|-77 -76 3 4|/Cali urban grid
6250|4686|1231|-76 -75 10 11|/Cartagena urban grid
6251|4686|1232|-73 -72 7 8|/Cucuta urban grid
6252|4686|1233|-76 -75 1 2|/Florencia urban grid
6253|4686|1234|-76 -75 4 5|/Ibague urban grid
6254|4686|1235|-68 -67 3 4|/Inirida urban grid
6255|4686|1236|-70 -69 -5 -4|/Leticia urban grid
6256|4686|1237|-76 -75 5 6|/Manizales urban grid
6257|4686|1238|-76 -75 6 7|/Medellin urban grid
6258|4686|1239|-71 -70 1 2|/Mitu urban grid
6259|4686|1240|-77 -76 1 2|/Mocoa urban grid
6260|4686|1241|-76 -75 8 9|/Monteria urban grid
6261|4686|1242|-76 -75 2 3|/Neiva urban grid
6262|4686|1243|-78 -77 1 2|/Pasto urban grid
6263|4686|1244|-76 -75 4 5|/Pereira urban grid
6264|4686|1245|-77 -76 2 3|/Popayan urban grid
6265|4686|1246|-68 -67 5 7|/Puerto Carreno urban grid
6266|4686|1247|-77 -76 5 6|/Quibdo urban grid
6267|4686|1248|-73 -72 11 12|/Riohacha urban grid
6268|4686|1249|-82 -81 12 13|/San Andres urban grid
6269|4686|1250|-73 -72 2 3|/San Jose del Guaviare urban grid
6270|4686|1251|-75 -74 11 12|/Santa Marta urban grid
6271|4686|1252|-75 -74 8 9|/Sucre urban grid
6272|4686|1253|-74 -73 5 6|/Tunja urban grid
6273|4686|1254|-74 -73 10 11|/Valledupar urban grid
6274|4686|1255|-74 -73 4 5|/Villavicencio urban grid
6275|4686|1256|-73 -72 5 6|/Yopal urban grid
6307|6783|499|-68 -64 17 19|/Puerto Rico and Virgin Is.
6312|6311|1257|32 35 34 36|/Cyprus Local Transverse Mercator
6316|3906|907|20 24 40 43|/Balkans zone 7
6328|6318|763|167 175 49 57|/UTM zone 59N
6329|6318|764|174 180 47 57|/UTM zone 60N
6330|6318|838|-180 -173 47 64|/UTM zone 1N
6331|6318|839|-174 -167 48 74|/UTM zone 2N
6332|6318|840|-168 -161 49 75|/UTM zone 3N
6333|6318|841|-162 -155 50 75|/UTM zone 4N
6334|6318|842|-156 -149 52 75|/UTM zone 5N
6335|6318|843|-150 -143 54 75|/UTM zone 6N
6336|6318|612|-144 -137 53 74|/UTM zone 7N
6337|6318|613|-138 -131 53 74|/UTM zone 8N
6338|6318|614|-132 -126 35 57|/UTM zone 9N
6339|6318|615|-126 -119 30 50|/UTM zone 10N
6340|6318|118|-120 -114 30 50|/UTM zone 11N
6341|6318|117|-114 -108 31 50|/UTM zone 12N
6342|6318|116|-108 -102 28 50|/UTM zone 13N
6343|6318|616|-102 -96 25 50|/UTM zone 14N
6344|6318|17|-97 -90 25 50|/UTM zone 15N
6345|6318|18|-90 -84 23 49|/UTM zone 16N
6346|6318|19|-84 -78 23 47|/UTM zone 17N
6347|6318|20|-78 -72 28 46|/UTM zone 18N
6348|6318|21|-72 -65 33 48|/UTM zone 19N
6350|6318|1002|-125 -66 24 50|/Conus Albers
6351|6318|1191|-173 -153 69 75|/EPSG Arctic zone 5-29
6352|6318|1192|-157 -137 69 75|/EPSG Arctic zone 5-31
6353|6318|1193|-174 -156 66 72|/EPSG Arctic zone 6-14
6354|6318|1194|-156 -138 66 72|/EPSG Arctic zone 6-16
6355|6318|394|-87 -84 30 35|/Alabama East
6356|6318|395|-89 -86 30 36|/Alabama West
6362|4483|1258|-123 -84 12 33|/LCC
6366|6365|118|-123 -114 15 33|/UTM zone 11N
6367|6365|117|-114 -108 15 33|/UTM zone 12N
6368|6365|116|-108 -102 14 32|/UTM zone 13N
6369|6365|616|-102 -96 12 30|/UTM zone 14N
6370|6365|17|-96 -90 12 26|/UTM zone 15N
6371|6365|18|-90 -84 17 26|/UTM zone 16N
6372|6365|1258|-123 -84 12 33|/LCC
6381|5561|1259|22 23 48 49|/Ukraine TM zone 7
6382|5561|1260|22 26 47 52|/Ukraine TM zone 8
6383|5561|1261|25 29 45 52|/Ukraine TM zone 9
6384|5561|1262|28 32 43 53|/Ukraine TM zone 10
6385|5561|1263|31 35 43 53|/Ukraine TM zone 11
6386|5561|1264|34 38 43 52|/Ukraine TM zone 12
6387|5561|1265|37 41 46 51|/Ukraine TM zone 13
6391|6135|1266|-84 -78 17 21|Cayman Islands National Grid 2011
6393|6318|748|172 -129 51 72|/Alaska Albers
6394|6318|811|-141 -129 54 61|/Alaska zone 1
6395|6318|812|-145 -140 59 71|/Alaska zone 2
6396|6318|813|-148 -144 59 71|/Alaska zone 3
6397|6318|814|-153 -147 59 71|/Alaska zone 4
6398|6318|815|-156 -151 55 72|/Alaska zone 5
6399|6318|816|-160 -155 54 72|/Alaska zone 6
6400|6318|817|-165 -160 54 71|/Alaska zone 7
6401|6318|818|-169 -164 54 70|/Alaska zone 8
6402|6318|819|-174 -168 56 66|/Alaska zone 9
6403|6318|820|172 -164 51 55|/Alaska zone 10
6404|6318|397|-114 -110 31 38|/Arizona Central
6405|6318|166|-114 -110 31 38|/Arizona Central (ft)
6406|6318|396|-112 -109 31 38|/Arizona East
6407|6318|165|-112 -109 31 38|/Arizona East (ft)
6408|6318|398|-115 -112 32 37|/Arizona West
6409|6318|167|-115 -112 32 37|/Arizona West (ft)
6410|6318|399|-95 -89 34 37|/Arkansas North
6411|6318|797|-95 -89 34 37|/Arkansas North (ftUS)
6412|6318|400|-95 -90 33 36|/Arkansas South
6413|6318|798|-95 -90 33 36|/Arkansas South (ftUS)
6414|6318|731|-125 -114 32 43|/California Albers
6415|6318|401|-125 -119 39 43|/California zone 1
6416|6318|168|-125 -119 39 43|/California zone 1 (ftUS)
6417|6318|402|-125 -119 38 41|/California zone 2
6418|6318|169|-125 -119 38 41|/California zone 2 (ftUS)
6419|6318|403|-124 -117 36 39|/California zone 3
6420|6318|170|-124 -117 36 39|/California zone 3 (ftUS)
6421|6318|404|-123 -115 35 38|/California zone 4
6422|6318|171|-123 -115 35 38|/California zone 4 (ftUS)
6423|6318|405|-122 -114 32 36|/California zone 5
6424|6318|172|-122 -114 32 36|/California zone 5 (ftUS)
6425|6318|406|-119 -114 32 35|/California zone 6
6426|6318|173|-119 -114 32 35|/California zone 6 (ftUS)
6427|6318|408|-110 -102 38 41|/Colorado Central
6428|6318|175|-110 -102 38 41|/Colorado Central (ftUS)
6429|6318|407|-110 -102 39 42|/Colorado North
6430|6318|174|-110 -102 39 42|/Colorado North (ftUS)
6431|6318|409|-110 -102 36 39|/Colorado South
6432|6318|176|-110 -102 36 39|/Colorado South (ftUS)
6433|6318|410|-74 -71 40 43|/Connecticut
6434|6318|177|-74 -71 40 43|/Connecticut (ftUS)
6435|6318|411|-76 -74 38 40|/Delaware
6436|6318|178|-76 -74 38 40|/Delaware (ftUS)
6437|6318|412|-83 -79 24 31|/Florida East
6438|6318|179|-83 -79 24 31|/Florida East (ftUS)
6439|6318|568|-88 -79 24 32|/Florida GDL Albers
6440|6318|414|-88 -82 29 32|/Florida North
6441|6318|181|-88 -82 29 32|/Florida North (ftUS)
6442|6318|413|-84 -81 26 30|/Florida West
6443|6318|180|-84 -81 26 30|/Florida West (ftUS)
6444|6318|415|-84 -80 30 35|/Georgia East
6445|6318|182|-84 -80 30 35|/Georgia East (ftUS)
6446|6318|416|-86 -82 30 36|/Georgia West
6447|6318|183|-86 -82 30 36|/Georgia West (ftUS)
6448|6318|423|-116 -112 41 46|/Idaho Central
6449|6318|185|-116 -112 41 46|/Idaho Central (ftUS)
6450|6318|422|-114 -111 41 45|/Idaho East
6451|6318|184|-114 -111 41 45|/Idaho East (ftUS)
6452|6318|424|-118 -114 41 50|/Idaho West
6453|6318|186|-118 -114 41 50|/Idaho West (ftUS)
6454|6318|425|-90 -87 37 43|/Illinois East
6455|6318|799|-90 -87 37 43|/Illinois East (ftUS)
6456|6318|426|-92 -88 36 43|/Illinois West
6457|6318|800|-92 -88 36 43|/Illinois West (ftUS)
6458|6318|427|-87 -84 37 42|/Indiana East
6459|6318|511|-87 -84 37 42|/Indiana East (ftUS)
6460|6318|428|-89 -86 37 42|/Indiana West
6461|6318|512|-89 -86 37 42|/Indiana West (ftUS)
6462|6318|429|-97 -90 41 44|/Iowa North
6463|6318|790|-97 -90 41 44|/Iowa North (ftUS)
6464|6318|430|-97 -90 40 43|/Iowa South
6465|6318|791|-97 -90 40 43|/Iowa South (ftUS)
6466|6318|431|-103 -94 38 41|/Kansas North
6467|6318|792|-103 -94 38 41|/Kansas North (ftUS)
6468|6318|432|-103 -94 36 39|/Kansas South
6469|6318|793|-103 -94 36 39|/Kansas South (ftUS)
6470|6318|153|-86 -82 37 40|/Kentucky North
6471|6318|189|-86 -82 37 40|/Kentucky North (ftUS)
6472|6318|569|-90 -81 36 40|/Kentucky Single Zone
6473|6318|570|-90 -81 36 40|/Kentucky Single Zone (ftUS)
6474|6318|433|-90 -81 36 39|/Kentucky South
6475|6318|190|-90 -81 36 39|/Kentucky South (ftUS)
6476|6318|434|-95 -90 30 34|/Louisiana North
6477|6318|805|-95 -90 30 34|/Louisiana North (ftUS)
6478|6318|435|-94 -88 28 32|/Louisiana South
6479|6318|806|-94 -88 28 32|/Louisiana South (ftUS)
6480|6318|810|-71 -68 43 48|/Maine CS2000 Central
6481|6318|560|-69 -66 44 48|/Maine CS2000 East
6482|6318|562|-72 -69 43 47|/Maine CS2000 West
6483|6318|436|-71 -66 43 48|/Maine East
6484|6318|1267|-71 -66 43 48|/Maine East (ftUS)
6485|6318|437|-72 -69 43 47|/Maine West
6486|6318|1268|-72 -69 43 47|/Maine West (ftUS)
6487|6318|438|-80 -74 37 40|/Maryland
6488|6318|191|-80 -74 37 40|/Maryland (ftUS)
6489|6318|440|-71 -69 41 42|/Massachusetts Island
6490|6318|193|-71 -69 41 42|/Massachusetts Island (ftUS)
6491|6318|439|-74 -69 41 43|/Massachusetts Mainland
6492|6318|192|-74 -69 41 43|/Massachusetts Mainland (ftUS)
6493|6318|442|-88 -82 43 46|/Michigan Central
6494|6318|195|-88 -82 43 46|/Michigan Central (ft)
6495|6318|441|-91 -83 45 49|/Michigan North
6496|6318|194|-91 -83 45 49|/Michigan North (ft)
6497|6318|563|-91 -82 41 49|/Michigan Oblique Mercator
6498|6318|443|-88 -82 41 45|/Michigan South
6499|6318|196|-88 -82 41 45|/Michigan South (ft)
6500|6318|445|-97 -92 45 48|/Minnesota Central
6501|6318|1269|-97 -92 45 48|/Minnesota Central (ftUS)
6502|6318|444|-98 -89 46 50|/Minnesota North
6503|6318|1270|-98 -89 46 50|/Minnesota North (ftUS)
6504|6318|446|-97 -91 43 46|/Minnesota South
6505|6318|1271|-97 -91 43 46|/Minnesota South (ftUS)
6506|6318|447|-90 -88 30 36|/Mississippi East
6507|6318|197|-90 -88 30 36|/Mississippi East (ftUS)
6508|6318|875|-92 -88 30 36|/Mississippi TM
6509|6318|448|-92 -89 31 36|/Mississippi West
6510|6318|198|-92 -89 31 36|/Mississippi West (ftUS)
6511|6318|450|-94 -91 36 41|/Missouri Central
6512|6318|449|-92 -89 35 41|/Missouri East
6513|6318|451|-96 -93 36 41|/Missouri West
6514|6318|452|-117 -104 44 50|/Montana
6515|6318|199|-117 -104 44 50|/Montana (ft)
6516|6318|453|-105 -95 39 44|/Nebraska
6517|4759|1272|-105 -95 39 44|NAD83(2011) / Nebraska (ftUS)|old
6518|6318|455|-119 -114 36 41|/Nevada Central
6519|6318|795|-119 -114 36 41|/Nevada Central (ftUS)
6520|6318|454|-118 -114 34 42|/Nevada East
6521|6318|794|-118 -114 34 42|/Nevada East (ftUS)
6522|6318|456|-120 -116 36 42|/Nevada West
6523|6318|796|-120 -116 36 42|/Nevada West (ftUS)
6524|6318|457|-73 -70 42 46|/New Hampshire
6525|6318|801|-73 -70 42 46|/New Hampshire (ftUS)
6526|6318|458|-76 -73 38 42|/New Jersey
6527|6318|203|-76 -73 38 42|/New Jersey (ftUS)
6528|6318|460|-108 -104 31 37|/New Mexico Central
6529|6318|201|-108 -104 31 37|/New Mexico Central (ftUS)
6530|6318|459|-106 -102 32 37|/New Mexico East
6531|6318|200|-106 -102 32 37|/New Mexico East (ftUS)
6532|6318|461|-110 -106 31 37|/New Mexico West
6533|6318|202|-110 -106 31 37|/New Mexico West (ftUS)
6534|6318|462|-78 -75 41 45|/New York Central
6535|6318|204|-78 -75 41 45|/New York Central (ftUS)
6536|6318|458|-76 -73 40 46|/New York East
6537|6318|203|-76 -73 40 46|/New York East (ftUS)
6538|6318|464|-75 -71 40 42|/New York Long Island
6539|6318|206|-75 -71 40 42|/New York Long Island (ftUS)
6540|6318|463|-80 -77 41 44|/New York West
6541|6318|205|-80 -77 41 44|/New York West (ftUS)
6542|6318|757|-85 -75 33 37|/North Carolina
6543|6318|207|-85 -75 33 37|/North Carolina (ftUS)
6544|6318|465|-105 -96 47 50|/North Dakota North
6545|6318|208|-105 -96 47 50|/North Dakota North (ft)
6546|6318|466|-105 -96 45 48|/North Dakota South
6547|6318|209|-105 -96 45 48|/North Dakota South (ft)
6548|6318|467|-85 -80 40 43|/Ohio North
6549|6318|845|-85 -80 40 43|/Ohio North (ftUS)
6550|6318|468|-85 -80 38 41|/Ohio South
6551|6318|846|-85 -80 38 41|/Ohio South (ftUS)
6552|6318|469|-103 -94 35 38|/Oklahoma North
6553|6318|210|-103 -94 35 38|/Oklahoma North (ftUS)
6554|6318|470|-100 -94 33 36|/Oklahoma South
6555|6318|211|-100 -94 33 36|/Oklahoma South (ftUS)
6556|6318|522|-125 -116 41 47|/Oregon LCC (m)
6557|6318|523|-125 -116 41 47|/Oregon GIC Lambert (ft)
6558|6318|471|-125 -116 43 47|/Oregon North
6559|6318|212|-125 -116 43 47|/Oregon North (ft)
6560|6318|472|-125 -116 41 45|/Oregon South
6561|6318|213|-125 -116 41 45|/Oregon South (ft)
6562|6318|760|-81 -74 40 43|/Pennsylvania North
6563|6318|214|-81 -74 40 43|/Pennsylvania North (ftUS)
6564|6318|761|-81 -74 39 42|/Pennsylvania South
6565|6318|215|-81 -74 39 42|/Pennsylvania South (ftUS)
6566|6318|499|-68 -64 17 19|/Puerto Rico and Virgin Is.
6567|6318|473|-72 -71 41 43|/Rhode Island
6568|6318|802|-72 -71 41 43|/Rhode Island (ftUS)
6569|6318|759|-84 -78 32 36|/South Carolina
6570|6318|216|-84 -78 32 36|/South Carolina (ft)
6571|6318|474|-105 -96 44 46|/South Dakota North
6572|6318|809|-105 -96 44 46|/South Dakota North (ftUS)
6573|6318|475|-105 -96 42 45|/South Dakota South
6574|6318|808|-105 -96 42 45|/South Dakota South (ftUS)
6575|6318|476|-91 -81 34 37|/Tennessee
6576|6318|217|-91 -81 34 37|/Tennessee (ftUS)
6577|6318|479|-107 -93 29 33|/Texas Central
6578|6318|220|-107 -93 29 33|/Texas Central (ftUS)
6579|6318|567|-107 -93 25 37|/Texas Centric Albers Equal Area
6580|6318|566|-107 -93 25 37|/Texas Centric Lambert Conformal
6581|6318|477|-104 -99 34 37|/Texas North
6582|6318|218|-104 -99 34 37|/Texas North (ftUS)
6583|6318|478|-104 -94 31 35|/Texas North Central
6584|6318|219|-104 -94 31 35|/Texas North Central (ftUS)
6585|6318|481|-101 -96 25 29|/Texas South
6586|6318|222|-101 -96 25 29|/Texas South (ftUS)
6587|6318|480|-105 -93 27 31|/Texas South Central
6588|6318|221|-105 -93 27 31|/Texas South Central (ftUS)
6589|6318|485|-74 -71 42 46|/Vermont
6590|6318|1113|-74 -71 42 46|/Vermont (ftUS)
6591|6318|918|-84 -75 36 40|/Virginia Lambert
6592|6318|486|-81 -76 37 40|/Virginia North
6593|6318|226|-81 -76 37 40|/Virginia North (ftUS)
6594|6318|487|-84 -75 36 39|/Virginia South
6595|6318|227|-84 -75 36 39|/Virginia South (ftUS)
6596|6318|488|-125 -117 47 50|/Washington North
6597|6318|228|-125 -117 47 50|/Washington North (ftUS)
6598|6318|489|-125 -116 45 48|/Washington South
6599|6318|229|-125 -116 45 48|/Washington South (ftUS)
6600|6318|490|-82 -77 38 41|/West Virginia North
6601|6318|1273|-82 -77 38 41|/West Virginia North (ftUS)
6602|6318|491|-83 -79 37 40|/West Virginia South
6603|6318|1274|-83 -79 37 40|/West Virginia South (ftUS)
6604|4759|493|-93 -86 43 46|NAD83(2011) / Wisconsin Central|old
6605|6318|231|-93 -86 43 46|/Wisconsin Central (ftUS)
6606|6318|492|-93 -88 45 48|/Wisconsin North
6607|6318|230|-93 -88 45 48|/Wisconsin North (ftUS)
6608|6318|494|-92 -86 42 45|/Wisconsin South
6609|6318|232|-92 -86 42 45|/Wisconsin South (ftUS)
6610|6318|559|-93 -86 42 48|/Wisconsin Transverse Mercator
6611|6318|495|-107 -104 40 46|/Wyoming East
6612|6318|847|-107 -104 40 46|/Wyoming East (ftUS)
6613|6318|496|-109 -106 40 46|/Wyoming East Central
6614|6318|848|-109 -106 40 46|/Wyoming East Central (ftUS)
6615|6318|498|-112 -109 40 45|/Wyoming West
6616|6318|850|-112 -109 40 45|/Wyoming West (ftUS)
6617|6318|497|-112 -107 40 46|/Wyoming West Central
6618|6318|849|-112 -107 40 46|/Wyoming West Central (ftUS)
6619|6318|483|-115 -109 38 42|/Utah Central
6620|6318|482|-115 -109 40 43|/Utah North
6621|6318|484|-115 -109 36 39|/Utah South
6622|4617|115|-80 -57 44 63|/Quebec Lambert
6623|4269|1275|-80 -57 44 63|/Quebec Albers
6624|4617|1275|-80 -57 44 63|/Quebec Albers
6625|6318|827|-115 -109 38 42|/Utah Central (ftUS)
6626|6318|821|-115 -109 40 43|/Utah North (ftUS)
6627|6318|828|-115 -109 36 39|/Utah South (ftUS)
6628|6322|417|-157 -154 18 21|/Hawaii zone 1
6629|6322|418|-158 -155 20 22|/Hawaii zone 2
6630|6322|419|-159 -157 21 22|/Hawaii zone 3
6631|6322|420|-160 -159 21 23|/Hawaii zone 4
6632|6322|421|-161 -159 21 23|/Hawaii zone 5
6633|6322|852|-159 -157 21 22|/Hawaii zone 3 (ftUS)
6634|6322|841|-161 -155 19 23|/UTM zone 4N
6635|6322|842|-156 -154 18 21|/UTM zone 5N
6636|6322|146|-171 -168 -15 -14|/UTM zone 2S
6637|6325|963|144 146 13 14|/Guam Map Grid
6646|4743|904|38 49 29 38|/Iraq National Grid
6669|6668|309|128 131 26 35|/Japan Plane Rectangular CS I
6670|6668|310|129 133 30 34|/Japan Plane Rectangular CS II
6671|6668|311|130 134 33 37|/Japan Plane Rectangular CS III
6672|6668|312|131 135 32 35|/Japan Plane Rectangular CS IV
6673|6668|313|133 136 34 36|/Japan Plane Rectangular CS V
6674|6668|314|134 137 33 37|/Japan Plane Rectangular CS VI
6675|6668|315|136 138 34 38|/Japan Plane Rectangular CS VII
6676|6668|316|137 140 34 39|/Japan Plane Rectangular CS VIII
6677|6668|317|138 142 29 38|/Japan Plane Rectangular CS IX
6678|6668|318|139 143 37 42|/Japan Plane Rectangular CS X
6679|6668|319|139 142 41 44|/Japan Plane Rectangular CS XI
6680|6668|320|140 144 42 46|/Japan Plane Rectangular CS XII
6681|6668|321|142 146 41 45|/Japan Plane Rectangular CS XIII
6682|6668|322|141 143 24 28|/Japan Plane Rectangular CS XIV
6683|6668|323|126 129 26 27|/Japan Plane Rectangular CS XV
6684|6668|324|122 126 23 25|/Japan Plane Rectangular CS XVI
6685|6668|325|131 132 24 27|/Japan Plane Rectangular CS XVII
6686|6668|326|136 137 20 21|/Japan Plane Rectangular CS XVIII
6687|6668|327|153 155 24 25|/Japan Plane Rectangular CS XIX
6688|6668|571|122 126 21 30|/UTM zone 51N
6689|6668|572|126 132 21 39|/UTM zone 52N
6690|6668|573|132 138 17 44|/UTM zone 53N
6691|6668|574|138 144 17 47|/UTM zone 54N
6692|6668|575|144 148 23 46|/UTM zone 55N
6703|4326|1276|-64 -56 -57 -47|/TM 60 SW
6707|6706|59|5 12 36 48|/UTM zone 32N (N-E)
6708|6706|60|12 18 34 48|/UTM zone 33N (N-E)
6709|6706|61|17 19 34 42|/UTM zone 34N (N-E)
6720|4326|1277|105 106 -11 -10|/CIG92
6721|4283|1278|105 106 -11 -10|/CIG94
6722|4326|1279|96 97 -13 -11|/CKIG92
6723|4283|1280|96 97 -13 -11|/CKIG94
6732|4283|1281|62 66 -58 -53|/MGA zone 41|old
6733|4283|517|66 73 -59 -51|/MGA zone 42|old
6734|4283|1282|72 79 -60 -49|/MGA zone 43|old
6735|4283|1283|78 84 -59 -50|/MGA zone 44|old
6736|4283|1284|93 97 -16 -8|/MGA zone 46
6737|4283|1285|96 101 -16 -8|/MGA zone 47
6738|4283|111|168 174 -33 -25|/MGA zone 59
6784|6783|1286|-119 -117 44 46|/Oregon Baker zone (m)
6785|6783|1287|-119 -117 44 46|/Oregon Baker zone (ft)
6786|6318|1286|-119 -117 44 46|/Oregon Baker zone (m)
6787|6318|1287|-119 -117 44 46|/Oregon Baker zone (ft)
6788|6783|1288|-123 -120 41 44|/Oregon Bend-Klamath Falls zone (m)
6789|6783|1289|-123 -120 41 44|/Oregon Bend-Klamath Falls zone (ft)
6790|6318|1288|-123 -120 41 44|/Oregon Bend-Klamath Falls zone (m)
6791|6318|1289|-123 -120 41 44|/Oregon Bend-Klamath Falls zone (ft)
6792|6783|1290|-122 -119 43 45|/Oregon Bend-Redmond-Prineville zone (m)
6793|6783|1291|-122 -119 43 45|/Oregon Bend-Redmond-Prineville zone (ft)
6794|6318|1290|-122 -119 43 45|/Oregon Bend-Redmond-Prineville zone (m)
6795|6318|1291|-122 -119 43 45|/Oregon Bend-Redmond-Prineville zone (ft)
6796|6783|1292|-121 -118 43 45|/Oregon Bend-Burns zone (m)
6797|6783|1293|-121 -118 43 45|/Oregon Bend-Burns zone (ft)
6798|6318|1292|-121 -118 43 45|/Oregon Bend-Burns zone (m)
6799|6318|1293|-121 -118 43 45|/Oregon Bend-Burns zone (ft)
6800|6783|1294|-124 -122 42 44|/Oregon Canyonville-Grants Pass zone (m)
6801|6783|1295|-124 -122 42 44|/Oregon Canyonville-Grants Pass zone (ft)
6802|6318|1294|-124 -122 42 44|/Oregon Canyonville-Grants Pass zone (m)
6803|6318|1295|-124 -122 42 44|/Oregon Canyonville-Grants Pass zone (ft)
6804|6783|1296|-123 -118 45 47|/Oregon Columbia River East zone (m)
6805|6783|1297|-123 -118 45 47|/Oregon Columbia River East zone (ft)
6806|6318|1296|-123 -118 45 47|/Oregon Columbia River East zone (m)
6807|6318|1297|-123 -118 45 47|/Oregon Columbia River East zone (ft)
6808|6783|1298|-125 -121 45 47|/Oregon Columbia River West zone (m)
6809|6783|1299|-125 -121 45 47|/Oregon Columbia River West zone (ft)
6810|6318|1298|-125 -121 45 47|/Oregon Columbia River West zone (m)
6811|6318|1299|-125 -121 45 47|/Oregon Columbia River West zone (ft)
6812|6783|1300|-124 -122 42 44|/Oregon Cottage Grove-Canyonville zone (m)
6813|6783|1301|-124 -122 42 44|/Oregon Cottage Grove-Canyonville zone (ft)
6814|6318|1300|-124 -122 42 44|/Oregon Cottage Grove-Canyonville zone (m)
6815|6318|1301|-124 -122 42 44|/Oregon Cottage Grove-Canyonville zone (ft)
6816|6783|1302|-122 -120 44 46|/Oregon Dufur-Madras zone (m)
6817|6783|1303|-122 -120 44 46|/Oregon Dufur-Madras zone (ft)
6818|6318|1302|-122 -120 44 46|/Oregon Dufur-Madras zone (m)
6819|6318|1303|-122 -120 44 46|/Oregon Dufur-Madras zone (ft)
6820|6783|1304|-124 -122 43 45|/Oregon Eugene zone (m)
6821|6783|1305|-124 -122 43 45|/Oregon Eugene zone (ft)
6822|6318|1304|-124 -122 43 45|/Oregon Eugene zone (m)
6823|6318|1305|-124 -122 43 45|/Oregon Eugene zone (ft)
6824|6783|1306|-124 -122 41 43|/Oregon Grants Pass-Ashland zone (m)
6825|6783|1307|-124 -122 41 43|/Oregon Grants Pass-Ashland zone (ft)
6826|6318|1306|-124 -122 41 43|/Oregon Grants Pass-Ashland zone (m)
6827|6318|1307|-124 -122 41 43|/Oregon Grants Pass-Ashland zone (ft)
6828|6783|1308|-123 -121 45 46|/Oregon Gresham-Warm Springs zone (m)
6829|6783|1309|-123 -121 45 46|/Oregon Gresham-Warm Springs zone (ft)
6830|6318|1308|-123 -121 45 46|/Oregon Gresham-Warm Springs zone (m)
6831|6318|1309|-123 -121 45 46|/Oregon Gresham-Warm Springs zone (ft)
6832|6783|1310|-119 -117 45 46|/Oregon La Grande zone (m)
6833|6783|1311|-119 -117 45 46|/Oregon La Grande zone (ft)
6834|6318|1310|-119 -117 45 46|/Oregon La Grande zone (m)
6835|6318|1311|-119 -117 45 46|/Oregon La Grande zone (ft)
6836|6783|1312|-118 -116 43 45|/Oregon Ontario zone (m)
6837|6783|1313|-118 -116 43 45|/Oregon Ontario zone (ft)
6838|6318|1312|-118 -116 43 45|/Oregon Ontario zone (m)
6839|6318|1313|-118 -116 43 45|/Oregon Ontario zone (ft)
6840|6783|1314|-125 -123 41 47|/Oregon Coast zone (m)
6841|6783|1315|-125 -123 41 47|/Oregon Coast zone (ft)
6842|6318|1314|-125 -123 41 47|/Oregon Coast zone (m)
6843|6318|1315|-125 -123 41 47|/Oregon Coast zone (ft)
6844|6783|1316|-120 -118 45 47|/Oregon Pendleton zone (m)
6845|6783|1317|-120 -118 45 47|/Oregon Pendleton zone (ft)
6846|6318|1316|-120 -118 45 47|/Oregon Pendleton zone (m)
6847|6318|1317|-120 -118 45 47|/Oregon Pendleton zone (ft)
6848|6783|1318|-119 -118 45 46|/Oregon Pendleton-La Grande zone (m)
6849|6783|1319|-119 -118 45 46|/Oregon Pendleton-La Grande zone (ft)
6850|6318|1318|-119 -118 45 46|/Oregon Pendleton-La Grande zone (m)
6851|6318|1319|-119 -118 45 46|/Oregon Pendleton-La Grande zone (ft)
6852|6783|1320|-124 -122 45 47|/Oregon Portland zone (m)
6853|6783|1321|-124 -122 45 47|/Oregon Portland zone (ft)
6854|6318|1320|-124 -122 45 47|/Oregon Portland zone (m)
6855|6318|1321|-124 -122 45 47|/Oregon Portland zone (ft)
6856|6783|1322|-124 -121 44 46|/Oregon Salem zone (m)
6857|6783|1323|-124 -121 44 46|/Oregon Salem zone (ft)
6858|6318|1322|-124 -121 44 46|/Oregon Salem zone (m)
6859|6318|1323|-124 -121 44 46|/Oregon Salem zone (ft)
6860|6783|1324|-123 -121 44 45|/Oregon Santiam Pass zone (m)
6861|6783|1325|-123 -121 44 45|/Oregon Santiam Pass zone (ft)
6862|6318|1324|-123 -121 44 45|/Oregon Santiam Pass zone (m)
6863|6318|1325|-123 -121 44 45|/Oregon Santiam Pass zone (ft)
6867|6783|522|-125 -116 41 47|/Oregon LCC (m)
6868|6783|523|-125 -116 41 47|/Oregon GIC Lambert (ft)
6870|4258|597|19 22 39 43|/Albania TM 2010
6875|6706|1326|5 19 34 48|/Italy zone (N-E)
6876|6706|1327|5 19 34 48|/Zone 12 (N-E)
6879|6318|493|-93 -86 43 46|/Wisconsin Central
6880|6318|1272|-105 -95 39 44|/Nebraska (ftUS)
6884|6783|471|-125 -116 43 47|/Oregon North
6885|6783|212|-125 -116 43 47|/Oregon North (ft)
6886|6783|472|-125 -116 41 45|/Oregon South
6887|6783|213|-125 -116 41 45|/Oregon South (ft)
6915|6892|44|55 57 -5 -3|/UTM zone 40N
6922|4269|1328|-103 -94 36 41|/Kansas LCC
6923|4269|1329|-103 -94 36 41|/Kansas LCC (ftUS)
6924|6318|1328|-103 -94 36 41|/Kansas LCC
6925|6318|1329|-103 -94 36 41|/Kansas LCC (ftUS)
6931|4326|783|-180 180 0 90|/NSIDC EASE-Grid 2.0 North
6932|4326|784|-180 180 -90 0|/NSIDC EASE-Grid 2.0 South
6933|4326|1330|-180 180 -86 86|/NSIDC EASE-Grid 2.0 Global
6956|4756|1331|102 104 9 23|/TM-3 zone 481|old
6957|4756|1332|103 107 8 24|/TM-3 zone 482|old
6958|4756|1333|106 110 8 23|/TM-3 zone 491|old
6959|4756|1334|106 109 8 22|/TM-3 Da Nang zone|old
6962|4258|1335|19 22 39 43|/Albania LCC 2010
6966|4267|48|-91 -83 45 49|/Michigan North
6984|6983|25|34 36 29 34|Israeli Grid 05
6991|6990|25|34 36 29 34|Israeli Grid 05/12
6996|6318|1336|-124 -121 36 39|/San Francisco CS13|old
6997|6318|1337|-124 -121 36 39|/San Francisco CS13 (ftUS)|old
7005|4744|552|38 42 31 37|/UTM zone 37N
7006|4744|42|42 48 29 38|/UTM zone 38N
7007|4744|43|48 49 29 31|/UTM zone 39N
7057|6318|1338|-97 -93 42 44|/IaRCS zone 1
7058|6318|1339|-94 -91 42 44|/IaRCS zone 2
7059|6318|1340|-92 -90 42 44|/IaRCS zone 3
7060|6318|1341|-97 -93 42 43|/IaRCS zone 4
7061|6318|1342|-94 -91 42 44|/IaRCS zone 5
7062|6318|1343|-97 -95 40 43|/IaRCS zone 6
7063|6318|1344|-96 -94 41 43|/IaRCS zone 7
7064|6318|1345|-95 -93 41 43|/IaRCS zone 8
7065|6318|1346|-94 -92 41 43|/IaRCS zone 9
7066|6318|1347|-93 -90 41 43|/IaRCS zone 10
7067|6318|1348|-92 -90 41 43|/IaRCS zone 11
7068|6318|1349|-96 -92 40 42|/IaRCS zone 12
7069|6318|1350|-93 -91 40 42|/IaRCS zone 13
7070|6318|1351|-92 -90 40 42|/IaRCS zone 14
7074|7073|393|37 42 -26 -20|/UTM zone 37S
7075|7073|518|45 49 -50 -43|/UTM zone 38S
7076|7073|1112|48 55 -50 -42|/UTM zone 39S
7077|7073|513|54 58 -50 -43|/UTM zone 40S
7078|7073|1281|62 66 -54 -45|/UTM zone 41S
7079|7073|517|66 73 -54 -45|/UTM zone 42S
7080|7073|1282|72 79 -52 -34|/UTM zone 43S
7081|7073|1283|78 82 -43 -34|/UTM zone 44S
7082|7073|48|136 142 -68 -65|/Terre Adelie Polar Stereographic|old
7109|6318|1352|-114 -113 48 50|/RMTCRS St Mary (m)
7110|6318|1353|-114 -112 48 50|/RMTCRS Blackfeet (m)
7111|6318|1354|-113 -108 47 50|/RMTCRS Milk River (m)
7112|6318|1355|-111 -106 47 50|/RMTCRS Fort Belknap (m)
7113|6318|1356|-108 -104 48 49|/RMTCRS Fort Peck Assiniboine (m)
7114|6318|1357|-108 -104 47 50|/RMTCRS Fort Peck Sioux (m)
7115|6318|1358|-109 -106 44 47|/RMTCRS Crow (m)
7116|6318|1359|-113 -110 45 47|/RMTCRS Bobcat (m)
7117|6318|1360|-110 -107 44 48|/RMTCRS Billings (m)
7118|6318|1361|-110 -107 42 44|/RMTCRS Wind River (m)
7119|6318|1362|-114 -113 48 50|/RMTCRS St Mary (ft)
7120|6318|1363|-114 -112 48 50|/RMTCRS Blackfeet (ft)
7121|6318|1364|-113 -108 47 50|/RMTCRS Milk River (ft)
7122|6318|1365|-111 -106 47 50|/RMTCRS Fort Belknap (ft)
7123|6318|1366|-108 -104 48 49|/RMTCRS Fort Peck Assiniboine (ft)
7124|6318|1367|-108 -104 47 50|/RMTCRS Fort Peck Sioux (ft)
7125|6318|1368|-109 -106 44 47|/RMTCRS Crow (ft)
7126|6318|1369|-113 -110 45 47|/RMTCRS Bobcat (ft)
7127|6318|1370|-110 -107 44 48|/RMTCRS Billings (ft)
7128|6318|1371|-110 -107 42 44|/RMTCRS Wind River (ftUS)
7131|6318|1372|-124 -121 36 39|/San Francisco CS13
7132|6318|1373|-124 -121 36 39|/San Francisco CS13 (ftUS)
7142|4281|1374|34 40 29 34|/Palestine Grid modified
7257|6318|1375|-86 -84 40 41|/InGCS Adams (m)
7258|6318|1376|-86 -84 40 41|/InGCS Adams (ftUS)
7259|6318|1377|-86 -84 40 42|/InGCS Allen (m)
7260|6318|1378|-86 -84 40 42|/InGCS Allen (ftUS)
7261|6318|1379|-87 -85 39 40|/InGCS Bartholomew (m)
7262|6318|1380|-87 -85 39 40|/InGCS Bartholomew (ftUS)
7263|6318|1381|-88 -87 40 41|/InGCS Benton (m)
7264|6318|1382|-88 -87 40 41|/InGCS Benton (ftUS)
7265|6318|1383|-86 -85 40 41|/InGCS Blackford-Delaware (m)
7266|6318|1384|-86 -85 40 41|/InGCS Blackford-Delaware (ftUS)
7267|6318|1385|-87 -86 39 41|/InGCS Boone-Hendricks (m)
7268|6318|1386|-87 -86 39 41|/InGCS Boone-Hendricks (ftUS)
7269|6318|1387|-87 -86 39 40|/InGCS Brown (m)
7270|6318|1388|-87 -86 39 40|/InGCS Brown (ftUS)
7271|6318|1389|-87 -86 40 41|/InGCS Carroll (m)
7272|6318|1390|-87 -86 40 41|/InGCS Carroll (ftUS)
7273|6318|1391|-87 -86 40 41|/InGCS Cass (m)
7274|6318|1392|-87 -86 40 41|/InGCS Cass (ftUS)
7275|6318|1393|-87 -85 38 39|/InGCS Clark-Floyd-Scott (m)
7276|6318|1394|-87 -85 38 39|/InGCS Clark-Floyd-Scott (ftUS)
7277|6318|1395|-88 -86 39 40|/InGCS Clay (m)
7278|6318|1396|-88 -86 39 40|/InGCS Clay (ftUS)
7279|6318|1397|-87 -86 40 41|/InGCS Clinton (m)
7280|6318|1398|-87 -86 40 41|/InGCS Clinton (ftUS)
7281|6318|1399|-87 -86 38 39|/InGCS Crawford-Lawrence-Orange (m)
7282|6318|1400|-87 -86 38 39|/InGCS Crawford-Lawrence-Orange (ftUS)
7283|6318|1401|-88 -86 38 40|/InGCS Daviess-Greene (m)
7284|6318|1402|-88 -86 38 40|/InGCS Daviess-Greene (ftUS)
7285|6318|1403|-86 -84 38 40|/InGCS Dearborn-Ohio-Switzerland (m)
7286|6318|1404|-86 -84 38 40|/InGCS Dearborn-Ohio-Switzerland (ftUS)
7287|6318|1405|-86 -85 39 40|/InGCS Decatur-Rush (m)
7288|6318|1406|-86 -85 39 40|/InGCS Decatur-Rush (ftUS)
7289|6318|1407|-86 -84 41 42|/InGCS DeKalb (m)
7290|6318|1408|-86 -84 41 42|/InGCS DeKalb (ftUS)
7291|6318|1409|-88 -86 38 39|/InGCS Dubois-Martin (m)
7292|6318|1410|-88 -86 38 39|/InGCS Dubois-Martin (ftUS)
7293|6318|1411|-87 -85 40 42|/InGCS Elkhart-Kosciusko-Wabash (m)
7294|6318|1412|-87 -85 40 42|/InGCS Elkhart-Kosciusko-Wabash (ftUS)
7295|6318|1413|-86 -84 39 40|/InGCS Fayette-Franklin-Union (m)
7296|6318|1414|-86 -84 39 40|/InGCS Fayette-Franklin-Union (ftUS)
7297|6318|1415|-88 -87 39 41|/InGCS Fountain-Warren (m)
7298|6318|1416|-88 -87 39 41|/InGCS Fountain-Warren (ftUS)
7299|6318|1417|-87 -85 40 42|/InGCS Fulton-Marshall-St. Joseph (m)
7300|6318|1418|-87 -85 40 42|/InGCS Fulton-Marshall-St. Joseph (ftUS)
7301|6318|1419|-88 -87 38 39|/InGCS Gibson (m)
7302|6318|1420|-88 -87 38 39|/InGCS Gibson (ftUS)
7303|6318|1421|-86 -85 40 41|/InGCS Grant (m)
7304|6318|1422|-86 -85 40 41|/InGCS Grant (ftUS)
7305|6318|1423|-87 -85 39 41|/InGCS Hamilton-Tipton (m)
7306|6318|1424|-87 -85 39 41|/InGCS Hamilton-Tipton (ftUS)
7307|6318|1425|-86 -85 39 41|/InGCS Hancock-Madison (m)
7308|6318|1426|-86 -85 39 41|/InGCS Hancock-Madison (ftUS)
7309|6318|1427|-87 -85 37 39|/InGCS Harrison-Washington (m)
7310|6318|1428|-87 -85 37 39|/InGCS Harrison-Washington (ftUS)
7311|6318|1429|-86 -85 39 41|/InGCS Henry (m)
7312|6318|1430|-86 -85 39 41|/InGCS Henry (ftUS)
7313|6318|1431|-87 -85 40 41|/InGCS Howard-Miami (m)
7314|6318|1432|-87 -85 40 41|/InGCS Howard-Miami (ftUS)
7315|6318|1433|-86 -85 40 42|/InGCS Huntington-Whitley (m)
7316|6318|1434|-86 -85 40 42|/InGCS Huntington-Whitley (ftUS)
7317|6318|1435|-87 -85 38 40|/InGCS Jackson (m)
7318|6318|1436|-87 -85 38 40|/InGCS Jackson (ftUS)
7319|6318|1437|-88 -86 40 42|/InGCS Jasper-Porter (m)
7320|6318|1438|-88 -86 40 42|/InGCS Jasper-Porter (ftUS)
7321|6318|1439|-86 -84 40 41|/InGCS Jay (m)
7322|6318|1440|-86 -84 40 41|/InGCS Jay (ftUS)
7323|6318|1441|-86 -85 38 39|/InGCS Jefferson (m)
7324|6318|1442|-86 -85 38 39|/InGCS Jefferson (ftUS)
7325|6318|1443|-86 -85 38 40|/InGCS Jennings (m)
7326|6318|1444|-86 -85 38 40|/InGCS Jennings (ftUS)
7327|6318|1445|-87 -85 39 40|/InGCS Johnson-Marion (m)
7328|6318|1446|-87 -85 39 40|/InGCS Johnson-Marion (ftUS)
7329|6318|1447|-88 -87 38 39|/InGCS Knox (m)
7330|6318|1448|-88 -87 38 39|/InGCS Knox (ftUS)
7331|6318|1449|-86 -85 41 42|/InGCS LaGrange-Noble (m)
7332|6318|1450|-86 -85 41 42|/InGCS LaGrange-Noble (ftUS)
7333|6318|1451|-88 -87 40 42|/InGCS Lake-Newton (m)
7334|6318|1452|-88 -87 40 42|/InGCS Lake-Newton (ftUS)
7335|6318|1453|-87 -86 40 42|/InGCS LaPorte-Pulaski-Starke (m)
7336|6318|1454|-87 -86 40 42|/InGCS LaPorte-Pulaski-Starke (ftUS)
7337|6318|1455|-87 -86 38 40|/InGCS Monroe-Morgan (m)
7338|6318|1456|-87 -86 38 40|/InGCS Monroe-Morgan (ftUS)
7339|6318|1457|-88 -86 39 41|/InGCS Montgomery-Putnam (m)
7340|6318|1458|-88 -86 39 41|/InGCS Montgomery-Putnam (ftUS)
7341|6318|1459|-88 -86 39 40|/InGCS Owen (m)
7342|6318|1460|-88 -86 39 40|/InGCS Owen (ftUS)
7343|6318|1461|-88 -87 39 41|/InGCS Parke-Vermillion (m)
7344|6318|1462|-88 -87 39 41|/InGCS Parke-Vermillion (ftUS)
7345|6318|1463|-87 -86 37 39|/InGCS Perry (m)
7346|6318|1464|-87 -86 37 39|/InGCS Perry (ftUS)
7347|6318|1465|-88 -87 37 39|/InGCS Pike-Warrick (m)
7348|6318|1466|-88 -87 37 39|/InGCS Pike-Warrick (ftUS)
7349|6318|1467|-89 -87 37 39|/InGCS Posey (m)
7350|6318|1468|-89 -87 37 39|/InGCS Posey (ftUS)
7351|6318|1469|-86 -84 39 41|/InGCS Randolph-Wayne (m)
7352|6318|1470|-86 -84 39 41|/InGCS Randolph-Wayne (ftUS)
7353|6318|1471|-86 -85 38 40|/InGCS Ripley (m)
7354|6318|1472|-86 -85 38 40|/InGCS Ripley (ftUS)
7355|6318|1473|-86 -85 39 40|/InGCS Shelby (m)
7356|6318|1474|-86 -85 39 40|/InGCS Shelby (ftUS)
7357|6318|1475|-88 -86 37 39|/InGCS Spencer (m)
7358|6318|1476|-88 -86 37 39|/InGCS Spencer (ftUS)
7359|6318|1477|-86 -84 41 42|/InGCS Steuben (m)
7360|6318|1478|-86 -84 41 42|/InGCS Steuben (ftUS)
7361|6318|1479|-88 -87 38 40|/InGCS Sullivan (m)
7362|6318|1480|-88 -87 38 40|/InGCS Sullivan (ftUS)
7363|6318|1481|-88 -86 40 41|/InGCS Tippecanoe-White (m)
7364|6318|1482|-88 -86 40 41|/InGCS Tippecanoe-White (ftUS)
7365|6318|1483|-88 -87 37 39|/InGCS Vanderburgh (m)
7366|6318|1484|-88 -87 37 39|/InGCS Vanderburgh (ftUS)
7367|6318|1485|-88 -87 39 40|/InGCS Vigo (m)
7368|6318|1486|-88 -87 39 40|/InGCS Vigo (ftUS)
7369|6318|1487|-86 -85 40 41|/InGCS Wells (m)
7370|6318|1488|-86 -85 40 41|/InGCS Wells (ftUS)
7374|7373|43|51 55 14 20|/UTM zone 39N
7375|7373|44|54 61 14 27|/UTM zone 40N
7376|7373|45|60 64 16 25|/UTM zone 41N
7528|6318|1489|-91 -89 43 45|/WISCRS Adams and Juneau (m)
7529|6318|1490|-91 -90 45 48|/WISCRS Ashland (m)
7530|6318|1491|-93 -91 45 46|/WISCRS Barron (m)
7531|6318|1492|-92 -90 46 48|/WISCRS Bayfield (m)
7532|6318|1493|-89 -87 44 45|/WISCRS Brown (m)
7533|6318|1494|-93 -91 44 45|/WISCRS Buffalo (m)
7534|6318|1495|-93 -92 45 47|/WISCRS Burnett (m)
7535|6318|1496|-89 -88 43 45|/WISCRS Calumet, Fond du Lac, Outagamie and Winnebago (m)
7536|6318|1497|-92 -90 44 46|/WISCRS Chippewa (m)
7537|6318|1498|-91 -90 44 46|/WISCRS Clark (m)
7538|6318|1499|-90 -89 43 44|/WISCRS Columbia (m)
7539|6318|1500|-92 -90 42 44|/WISCRS Crawford (m)
7540|6318|1501|-90 -89 42 44|/WISCRS Dane (m)
7541|6318|1502|-90 -88 42 44|/WISCRS Dodge and Jefferson (m)
7542|6318|1503|-88 -86 44 46|/WISCRS Door (m)
7543|6318|1504|-93 -91 46 47|/WISCRS Douglas (m)
7544|6318|1505|-93 -91 44 46|/WISCRS Dunn (m)
7545|6318|1506|-92 -90 44 45|/WISCRS Eau Claire (m)
7546|6318|1507|-89 -88 45 47|/WISCRS Florence (m)
7547|6318|1508|-90 -88 45 47|/WISCRS Forest (m)
7548|6318|1509|-92 -90 42 44|/WISCRS Grant (m)
7549|6318|1510|-91 -89 42 43|/WISCRS Green and Lafayette (m)
7550|6318|1511|-90 -88 43 44|/WISCRS Green Lake and Marquette (m)
7551|6318|1512|-91 -89 42 44|/WISCRS Iowa (m)
7552|6318|1513|-91 -89 45 47|/WISCRS Iron (m)
7553|6318|1514|-92 -90 44 45|/WISCRS Jackson (m)
7554|6318|1515|-89 -87 42 44|/WISCRS Kenosha, Milwaukee, Ozaukee and Racine (m)
7555|6318|1516|-89 -87 43 45|/WISCRS Kewaunee, Manitowoc and Sheboygan (m)
7556|6318|1517|-92 -90 43 45|/WISCRS La Crosse (m)
7557|6318|1518|-90 -88 45 46|/WISCRS Langlade (m)
7558|6318|1519|-91 -89 45 46|/WISCRS Lincoln (m)
7559|6318|1520|-91 -89 44 46|/WISCRS Marathon (m)
7560|6318|1521|-89 -87 44 46|/WISCRS Marinette (m)
7561|6318|1522|-89 -88 44 46|/WISCRS Menominee (m)
7562|6318|1523|-91 -90 43 45|/WISCRS Monroe (m)
7563|6318|1524|-89 -87 44 46|/WISCRS Oconto (m)
7564|6318|1525|-91 -89 45 46|/WISCRS Oneida (m)
7565|6318|1526|-93 -91 44 45|/WISCRS Pepin and Pierce (m)
7566|6318|1527|-93 -92 45 46|/WISCRS Polk (m)
7567|6318|1528|-90 -89 44 45|/WISCRS Portage (m)
7568|6318|1529|-91 -90 45 46|/WISCRS Price (m)
7569|6318|1530|-91 -90 43 44|/WISCRS Richland (m)
7570|6318|1531|-90 -88 42 43|/WISCRS Rock (m)
7571|6318|1532|-92 -90 45 46|/WISCRS Rusk (m)
7572|6318|1533|-91 -89 43 44|/WISCRS Sauk (m)
7573|6318|1534|-92 -90 45 47|/WISCRS Sawyer (m)
7574|6318|1535|-90 -88 44 46|/WISCRS Shawano (m)
7575|6318|1536|-93 -92 44 46|/WISCRS St. Croix (m)
7576|6318|1537|-91 -90 45 46|/WISCRS Taylor (m)
7577|6318|1538|-92 -91 43 45|/WISCRS Trempealeau (m)
7578|6318|1539|-92 -90 43 44|/WISCRS Vernon (m)
7579|6318|1540|-91 -88 45 47|/WISCRS Vilas (m)
7580|6318|1541|-89 -88 42 43|/WISCRS Walworth (m)
7581|6318|1542|-93 -91 45 47|/WISCRS Washburn (m)
7582|6318|1543|-89 -88 43 44|/WISCRS Washington (m)
7583|6318|1544|-89 -88 42 44|/WISCRS Waukesha (m)
7584|6318|1545|-90 -88 44 45|/WISCRS Waupaca (m)
7585|6318|1546|-90 -88 43 45|/WISCRS Waushara (m)
7586|6318|1547|-91 -89 44 45|/WISCRS Wood (m)
7587|6318|1548|-91 -89 43 45|/WISCRS Adams and Juneau (ftUS)
7588|6318|1549|-91 -90 45 48|/WISCRS Ashland (ftUS)
7589|6318|1550|-93 -91 45 46|/WISCRS Barron (ftUS)
7590|6318|1551|-92 -90 46 48|/WISCRS Bayfield (ftUS)
7591|6318|1552|-89 -87 44 45|/WISCRS Brown (ftUS)
7592|6318|1553|-93 -91 44 45|/WISCRS Buffalo (ftUS)
7593|6318|1554|-93 -92 45 47|/WISCRS Burnett (ftUS)
7594|6318|1555|-89 -88 43 45|/WISCRS Calumet, Fond du Lac, Outagamie and Winnebago (ftUS)
7595|6318|1556|-92 -90 44 46|/WISCRS Chippewa (ftUS)
7596|6318|1557|-91 -90 44 46|/WISCRS Clark (ftUS)
7597|6318|1558|-90 -89 43 44|/WISCRS Columbia (ftUS)
7598|6318|1559|-92 -90 42 44|/WISCRS Crawford (ftUS)
7599|6318|1560|-90 -89 42 44|/WISCRS Dane (ftUS)
7600|6318|1561|-90 -88 42 44|/WISCRS Dodge and Jefferson (ftUS)
7601|6318|1562|-88 -86 44 46|/WISCRS Door (ftUS)
7602|6318|1563|-93 -91 46 47|/WISCRS Douglas (ftUS)
7603|6318|1564|-93 -91 44 46|/WISCRS Dunn (ftUS)
7604|6318|1565|-92 -90 44 45|/WISCRS Eau Claire (ftUS)
7605|6318|1566|-89 -88 45 47|/WISCRS Florence (ftUS)
7606|6318|1567|-90 -88 45 47|/WISCRS Forest (ftUS)
7607|6318|1568|-92 -90 42 44|/WISCRS Grant (ftUS)
7608|6318|1569|-91 -89 42 43|/WISCRS Green and Lafayette (ftUS)
7609|6318|1570|-90 -88 43 44|/WISCRS Green Lake and Marquette (ftUS)
7610|6318|1571|-91 -89 42 44|/WISCRS Iowa (ftUS)
7611|6318|1572|-91 -89 45 47|/WISCRS Iron (ftUS)
7612|6318|1573|-92 -90 44 45|/WISCRS Jackson (ftUS)
7613|6318|1574|-89 -87 42 44|/WISCRS Kenosha, Milwaukee, Ozaukee and Racine (ftUS)
7614|6318|1575|-89 -87 43 45|/WISCRS Kewaunee, Manitowoc and Sheboygan (ftUS)
7615|6318|1576|-92 -90 43 45|/WISCRS La Crosse (ftUS)
7616|6318|1577|-90 -88 45 46|/WISCRS Langlade (ftUS)
7617|6318|1578|-91 -89 45 46|/WISCRS Lincoln (ftUS)
7618|6318|1579|-91 -89 44 46|/WISCRS Marathon (ftUS)
7619|6318|1580|-89 -87 44 46|/WISCRS Marinette (ftUS)
7620|6318|1581|-89 -88 44 46|/WISCRS Menominee (ftUS)
7621|6318|1582|-91 -90 43 45|/WISCRS Monroe (ftUS)
7622|6318|1583|-89 -87 44 46|/WISCRS Oconto (ftUS)
7623|6318|1584|-91 -89 45 46|/WISCRS Oneida (ftUS)
7624|6318|1585|-93 -91 44 45|/WISCRS Pepin and Pierce (ftUS)
7625|6318|1586|-93 -92 45 46|/WISCRS Polk (ftUS)
7626|6318|1587|-90 -89 44 45|/WISCRS Portage (ftUS)
7627|6318|1588|-91 -90 45 46|/WISCRS Price (ftUS)
7628|6318|1589|-91 -90 43 44|/WISCRS Richland (ftUS)
7629|6318|1590|-90 -88 42 43|/WISCRS Rock (ftUS)
7630|6318|1591|-92 -90 45 46|/WISCRS Rusk (ftUS)
7631|6318|1592|-91 -89 43 44|/WISCRS Sauk (ftUS)
7632|6318|1593|-92 -90 45 47|/WISCRS Sawyer (ftUS)
7633|6318|1594|-90 -88 44 46|/WISCRS Shawano (ftUS)
7634|6318|1595|-93 -92 44 46|/WISCRS St. Croix (ftUS)
7635|6318|1596|-91 -90 45 46|/WISCRS Taylor (ftUS)
7636|6318|1597|-92 -91 43 45|/WISCRS Trempealeau (ftUS)
7637|6318|1598|-92 -90 43 44|/WISCRS Vernon (ftUS)
7638|6318|1599|-91 -88 45 47|/WISCRS Vilas (ftUS)
7639|6318|1600|-89 -88 42 43|/WISCRS Walworth (ftUS)
7640|6318|1601|-93 -91 45 47|/WISCRS Washburn (ftUS)
7641|6318|1602|-89 -88 43 44|/WISCRS Washington (ftUS)
7642|6318|1603|-89 -88 42 44|/WISCRS Waukesha (ftUS)
7643|6318|1604|-90 -88 44 45|/WISCRS Waupaca (ftUS)
7644|6318|1605|-90 -88 43 45|/WISCRS Waushara (ftUS)
7645|6318|1606|-91 -89 44 45|/WISCRS Wood (ftUS)
7692|7686|1607|69 71 39 41|/zone 1
7693|7686|1608|70 74 39 43|/zone 2
7694|7686|1609|73 77 39 44|/zone 3
7695|7686|1610|76 80 40 43|/zone 4
7696|7686|1611|79 81 41 43|/zone 5
7755|4326|1612|65 98 3 36|/India NSF LCC
7756|4326|1613|76 85 12 20|/Andhra Pradesh
7757|4326|1614|91 98 26 30|/Arunachal Pradesh
7758|4326|1615|89 97 24 28|/Assam
7759|4326|1616|83 89 24 28|/Bihar
7760|4326|1617|76 78 28 29|/Delhi
7761|4326|1618|68 75 20 25|/Gujarat
7762|4326|1619|74 78 27 31|/Haryana
7763|4326|1620|75 79 30 34|/Himachal Pradesh
7764|4326|1621|73 80 32 36|/Jammu and Kashmir
7765|4326|1622|83 88 21 26|/Jharkhand
7766|4326|1623|74 83 21 27|/Madhya Pradesh
7767|4326|1624|72 81 15 23|/Maharashtra
7768|4326|1625|92 95 23 26|/Manipur
7769|4326|1626|89 93 25 27|/Meghalaya
7770|4326|1627|93 96 25 28|/Nagaland
7771|4326|1628|89 98 21 30|/India Northeast
7772|4326|1629|81 88 17 23|/Orissa
7773|4326|1630|73 77 29 33|/Punjab
7774|4326|1631|69 79 23 31|/Rajasthan
7775|4326|1632|77 85 23 31|/Uttar Pradesh
7776|4326|1633|77 82 28 32|/Uttaranchal
7777|4326|1634|92 95 6 14|/Andaman and Nicobar
7778|4326|1635|80 85 17 25|/Chhattisgarh
7779|4326|1636|73 75 14 16|/Goa
7780|4326|1637|74 79 11 19|/Karnataka
7781|4326|1638|74 78 8 13|/Kerala
7782|4326|1639|72 74 8 12|/Lakshadweep
7783|4326|1640|92 94 21 25|/Mizoram
7784|4326|1641|88 89 27 29|/Sikkim
7785|4326|1642|76 81 8 14|/Tamil Nadu
7786|4326|1643|91 93 22 25|/Tripura
7787|4326|1644|85 90 21 28|/West Bengal
7791|6706|59|5 12 36 48|/UTM zone 32N
7792|6706|60|12 18 34 48|/UTM zone 33N
7793|6706|61|17 19 34 42|/UTM zone 34N
7794|6706|1326|5 19 34 48|/Italy zone (E-N)
7795|6706|1327|5 19 34 48|/Zone 12 (E-N)
7799|7798|61|22 24 41 45|/UTM zone 34N (N-E)
7800|7798|62|24 31 41 45|/UTM zone 35N (N-E)
7801|7798|1645|22 29 41 45|/CCS2005
7803|7798|61|22 24 41 45|/UTM zone 34N
7804|7798|61|24 31 41 45|/UTM zone 35N|old
7805|7798|551|30 32 42 44|/UTM zone 36N
7825|4284|1646|22 26 47 52|/CS63 zone X1
7826|4284|1647|25 29 47 52|/CS63 zone X2
7827|4284|1648|28 32 45 53|/CS63 zone X3
7828|4284|1649|31 35 44 53|/CS63 zone X4
7829|4284|1650|34 38 44 53|/CS63 zone X5
7830|4284|1651|37 41 46 51|/CS63 zone X6
7831|4284|1652|40 41 48 50|/CS63 zone X7
7845|7844|583|112 154 -44 -9|/GA LCC
7846|7844|1284|93 97 -16 -8|/MGA zone 46
7847|7844|1285|96 101 -16 -8|/MGA zone 47
7848|7844|1653|102 109 -35 -8|/MGA zone 48
7849|7844|1654|108 115 -38 -10|/MGA zone 49
7850|7844|355|114 121 -39 -12|/MGA zone 50
7851|7844|1655|120 127 -39 -10|/MGA zone 51
7852|7844|1656|125 132 -38 -9|/MGA zone 52
7853|7844|1657|132 139 -41 -8|/MGA zone 53
7854|7844|1099|138 145 -49 -9|/MGA zone 54
7855|7844|1100|144 151 -51 -9|/MGA zone 55
7856|7844|1101|150 156 -59 -13|/MGA zone 56
7857|7844|622|156 163 -61 -14|/MGA zone 57
7858|7844|110|162 168 -60 -25|/MGA zone 58
7859|7844|111|168 174 -33 -25|/MGA zone 59
7877|4710|1658|-6 -5 -17 -15|/SHLG71
7878|4710|1659|-6 -5 -17 -15|/UTM zone 30S
7882|7881|1660|-6 -5 -17 -15|/SHLG(Tritan)
7883|7881|1659|-6 -5 -17 -15|/UTM zone 30S
7887|7886|1659|-6 -5 -17 -15|SHMG2015
7899|7844|582|140 151 -40 -33|/Vicgrid
7991|4267|9|-81 -77 42 48|/MTM zone 10
7992|4259|749|11 13 -7 -5|/UTM zone 33S
8013|7844|1661|117 119 -36 -34|/ALB2020
8014|7844|1662|114 116 -23 -20|/BIO2020
8015|7844|1663|122 123 -19 -16|/BRO2020
8016|7844|1664|115 116 -34 -33|/BCG2020
8017|7844|1665|113 114 -26 -23|/CARN2020
8018|7844|1666|105 106 -11 -10|/CIG2020
8019|7844|1667|96 97 -13 -11|/CKIG2020
8020|7844|1668|115 117 -35 -33|/COL2020
8021|7844|1669|121 123 -35 -33|/ESP2020
8022|7844|1670|113 115 -23 -21|/EXM2020
8023|7844|1671|114 115 -30 -28|/GCG2020
8024|7844|1672|121 122 -33 -28|/GOLD2020
8025|7844|1673|114 116 -31 -29|/JCG2020
8026|7844|1674|113 115 -29 -27|/KALB2020
8027|7844|1675|116 118 -21 -20|/KAR2020
8028|7844|1676|128 129 -17 -14|/KUN2020
8029|7844|1677|115 116 -32 -30|/LCG2020
8030|7844|1678|114 116 -35 -33|/MRCG2020
8031|7844|1679|115 117 -34 -31|/PCG2020
8032|7844|1680|118 119 -21 -20|/PHG2020
8035|4326|1681|-63 -59 9 13|/TM Zone 20N (ftUS)
8036|4326|1682|-60 -57 9 13|/TM Zone 21N (ftUS)
8044|8042|1683|12 17 46 52|Gusterberg Grid (Ferro)
8045|8043|1684|14 19 47 51|St. Stephen Grid (Ferro)
8058|7844|730|140 154 -38 -28|/NSW Lambert
8059|7844|578|128 142 -39 -25|/SA Lambert
8065|6318|1685|-112 -110 31 33|/PCCS zone 1 (ft)
8066|6318|1686|-113 -111 31 33|/PCCS zone 2 (ft)
8067|6318|1687|-114 -112 31 33|/PCCS zone 3 (ft)
8068|6318|1688|-111 -110 32 33|/PCCS zone 4 (ft)
8082|8252|1689|-63 -59 44 48|/MTM NS 2010 zone 4
8083|8252|1690|-67 -63 43 47|/MTM NS 2010 zone 5
8088|8086|1691|-31 -5 59 70|/Lambert 2016
8090|4152|1507|-89 -88 45 47|/WISCRS Florence (m)
8091|4152|1566|-89 -88 45 47|/WISCRS Florence (ftUS)
8092|4152|1506|-92 -90 44 45|/WISCRS Eau Claire (m)
8093|4152|1565|-92 -90 44 45|/WISCRS Eau Claire (ftUS)
8095|4152|1547|-91 -89 44 45|/WISCRS Wood (m)
8096|4152|1606|-91 -89 44 45|/WISCRS Wood (ftUS)
8097|4152|1546|-90 -88 43 45|/WISCRS Waushara (m)
8098|4152|1605|-90 -88 43 45|/WISCRS Waushara (ftUS)
8099|4152|1545|-90 -88 44 45|/WISCRS Waupaca (m)
8100|4152|1604|-90 -88 44 45|/WISCRS Waupaca (ftUS)
8101|4152|1544|-89 -88 42 44|/WISCRS Waukesha (m)
8102|4152|1603|-89 -88 42 44|/WISCRS Waukesha (ftUS)
8103|4152|1543|-89 -88 43 44|/WISCRS Washington (m)
8104|4152|1602|-89 -88 43 44|/WISCRS Washington (ftUS)
8105|4152|1542|-93 -91 45 47|/WISCRS Washburn (m)
8106|4152|1601|-93 -91 45 47|/WISCRS Washburn (ftUS)
8107|4152|1541|-89 -88 42 43|/WISCRS Walworth (m)
8108|4152|1600|-89 -88 42 43|/WISCRS Walworth (ftUS)
8109|4152|1540|-91 -88 45 47|/WISCRS Vilas (m)
8110|4152|1599|-91 -88 45 47|/WISCRS Vilas (ftUS)
8111|4152|1539|-92 -90 43 44|/WISCRS Vernon (m)
8112|4152|1598|-92 -90 43 44|/WISCRS Vernon (ftUS)
8113|4152|1538|-92 -91 43 45|/WISCRS Trempealeau (m)
8114|4152|1597|-92 -91 43 45|/WISCRS Trempealeau (ftUS)
8115|4152|1537|-91 -90 45 46|/WISCRS Taylor (m)
8116|4152|1596|-91 -90 45 46|/WISCRS Taylor (ftUS)
8117|4152|1536|-93 -92 44 46|/WISCRS St. Croix (m)
8118|4152|1595|-93 -92 44 46|/WISCRS St. Croix (ftUS)
8119|4152|1535|-90 -88 44 46|/WISCRS Shawano (m)
8120|4152|1594|-90 -88 44 46|/WISCRS Shawano (ftUS)
8121|4152|1534|-92 -90 45 47|/WISCRS Sawyer (m)
8122|4152|1593|-92 -90 45 47|/WISCRS Sawyer (ftUS)
8123|4152|1533|-91 -89 43 44|/WISCRS Sauk (m)
8124|4152|1592|-91 -89 43 44|/WISCRS Sauk (ftUS)
8125|4152|1532|-92 -90 45 46|/WISCRS Rusk (m)
8126|4152|1591|-92 -90 45 46|/WISCRS Rusk (ftUS)
8127|4152|1531|-90 -88 42 43|/WISCRS Rock (m)
8128|4152|1590|-90 -88 42 43|/WISCRS Rock (ftUS)
8129|4152|1530|-91 -90 43 44|/WISCRS Richland (m)
8130|4152|1589|-91 -90 43 44|/WISCRS Richland (ftUS)
8131|4152|1529|-91 -90 45 46|/WISCRS Price (m)
8132|4152|1588|-91 -90 45 46|/WISCRS Price (ftUS)
8133|4152|1528|-90 -89 44 45|/WISCRS Portage (m)
8134|4152|1587|-90 -89 44 45|/WISCRS Portage (ftUS)
8135|4152|1527|-93 -92 45 46|/WISCRS Polk (m)
8136|4152|1586|-93 -92 45 46|/WISCRS Polk (ftUS)
8137|4152|1526|-93 -91 44 45|/WISCRS Pepin and Pierce (m)
8138|4152|1585|-93 -91 44 45|/WISCRS Pepin and Pierce (ftUS)
8139|4152|1525|-91 -89 45 46|/WISCRS Oneida (m)
8140|4152|1584|-91 -89 45 46|/WISCRS Oneida (ftUS)
8141|4152|1524|-89 -87 44 46|/WISCRS Oconto (m)
8142|4152|1583|-89 -87 44 46|/WISCRS Oconto (ftUS)
8143|4152|1523|-91 -90 43 45|/WISCRS Monroe (m)
8144|4152|1582|-91 -90 43 45|/WISCRS Monroe (ftUS)
8145|4152|1522|-89 -88 44 46|/WISCRS Menominee (m)
8146|4152|1581|-89 -88 44 46|/WISCRS Menominee (ftUS)
8147|4152|1521|-89 -87 44 46|/WISCRS Marinette (m)
8148|4152|1580|-89 -87 44 46|/WISCRS Marinette (ftUS)
8149|4152|1520|-91 -89 44 46|/WISCRS Marathon (m)
8150|4152|1579|-91 -89 44 46|/WISCRS Marathon (ftUS)
8151|4152|1519|-91 -89 45 46|/WISCRS Lincoln (m)
8152|4152|1578|-91 -89 45 46|/WISCRS Lincoln (ftUS)
8153|4152|1518|-90 -88 45 46|/WISCRS Langlade (m)
8154|4152|1577|-90 -88 45 46|/WISCRS Langlade (ftUS)
8155|4152|1517|-92 -90 43 45|/WISCRS La Crosse (m)
8156|4152|1576|-92 -90 43 45|/WISCRS La Crosse (ftUS)
8157|4152|1516|-89 -87 43 45|/WISCRS Kewaunee, Manitowoc and Sheboygan (m)
8158|4152|1575|-89 -87 43 45|/WISCRS Kewaunee, Manitowoc and Sheboygan (ftUS)
8159|4152|1515|-89 -87 42 44|/WISCRS Kenosha, Milwaukee, Ozaukee and Racine (m)
8160|4152|1574|-89 -87 42 44|/WISCRS Kenosha, Milwaukee, Ozaukee and Racine (ftUS)
8161|4152|1514|-92 -90 44 45|/WISCRS Jackson (m)
8162|4152|1573|-92 -90 44 45|/WISCRS Jackson (ftUS)
8163|4152|1513|-91 -89 45 47|/WISCRS Iron (m)
8164|4152|1572|-91 -89 45 47|/WISCRS Iron (ftUS)
8165|4152|1512|-91 -89 42 44|/WISCRS Iowa (m)
8166|4152|1571|-91 -89 42 44|/WISCRS Iowa (ftUS)
8167|4152|1511|-90 -88 43 44|/WISCRS Green Lake and Marquette (m)
8168|4152|1570|-90 -88 43 44|/WISCRS Green Lake and Marquette (ftUS)
8169|4152|1510|-91 -89 42 43|/WISCRS Green and Lafayette (m)
8170|4152|1569|-91 -89 42 43|/WISCRS Green and Lafayette (ftUS)
8171|4152|1509|-92 -90 42 44|/WISCRS Grant (m)
8172|4152|1568|-92 -90 42 44|/WISCRS Grant (ftUS)
8173|4152|1508|-90 -88 45 47|/WISCRS Forest (m)
8177|4152|1567|-90 -88 45 47|/WISCRS Forest (ftUS)
8179|4152|1505|-93 -91 44 46|/WISCRS Dunn (m)
8180|4152|1564|-93 -91 44 46|/WISCRS Dunn (ftUS)
8181|4152|1504|-93 -91 46 47|/WISCRS Douglas (m)
8182|4152|1563|-93 -91 46 47|/WISCRS Douglas (ftUS)
8184|4152|1503|-88 -86 44 46|/WISCRS Door (m)
8185|4152|1562|-88 -86 44 46|/WISCRS Door (ftUS)
8187|4152|1502|-90 -88 42 44|/WISCRS Dodge and Jefferson (m)
8189|4152|1561|-90 -88 42 44|/WISCRS Dodge and Jefferson (ftUS)
8191|4152|1501|-90 -89 42 44|/WISCRS Dane (m)
8193|4152|1560|-90 -89 42 44|/WISCRS Dane (ftUS)
8196|4152|1500|-92 -90 42 44|/WISCRS Crawford (m)
8197|4152|1559|-92 -90 42 44|/WISCRS Crawford (ftUS)
8198|4152|1499|-90 -89 43 44|/WISCRS Columbia (m)
8200|4152|1558|-90 -89 43 44|/WISCRS Columbia (ftUS)
8201|4152|1498|-91 -90 44 46|/WISCRS Clark (m)
8202|4152|1557|-91 -90 44 46|/WISCRS Clark (ftUS)
8203|4152|1497|-92 -90 44 46|/WISCRS Chippewa (m)
8204|4152|1556|-92 -90 44 46|/WISCRS Chippewa (ftUS)
8205|4152|1496|-89 -88 43 45|/WISCRS Calumet, Fond du Lac, Outagamie and Winnebago (m)
8206|4152|1555|-89 -88 43 45|/WISCRS Calumet, Fond du Lac, Outagamie and Winnebago (ftUS)
8207|4152|1495|-93 -92 45 47|/WISCRS Burnett (m)
8208|4152|1554|-93 -92 45 47|/WISCRS Burnett (ftUS)
8209|4152|1494|-93 -91 44 45|/WISCRS Buffalo (m)
8210|4152|1553|-93 -91 44 45|/WISCRS Buffalo (ftUS)
8212|4152|1493|-89 -87 44 45|/WISCRS Brown (m)
8213|4152|1552|-89 -87 44 45|/WISCRS Brown (ftUS)
8214|4152|1492|-92 -90 46 48|/WISCRS Bayfield (m)
8216|4152|1551|-92 -90 46 48|/WISCRS Bayfield (ftUS)
8218|4152|1491|-93 -91 45 46|/WISCRS Barron (m)
8220|4152|1550|-93 -91 45 46|/WISCRS Barron (ftUS)
8222|4152|1490|-91 -90 45 48|/WISCRS Ashland (m)
8224|4152|1549|-91 -90 45 48|/WISCRS Ashland (ftUS)
8225|4152|1489|-91 -89 43 45|/WISCRS Adams and Juneau (m)
8226|4152|1548|-91 -89 43 45|/WISCRS Adams and Juneau (ftUS)
8311|6318|1692|-119 -117 43 45|/Oregon Burns-Harper zone (m)
8312|6318|1693|-119 -117 43 45|/Oregon Burns-Harper zone (ft)
8313|6318|1694|-120 -118 43 45|/Oregon Canyon City-Burns zone (m)
8314|6318|1695|-120 -118 43 45|/Oregon Canyon City-Burns zone (ft)
8315|6318|1696|-124 -123 45 46|/Oregon Coast Range North zone (m)
8316|6318|1697|-124 -123 45 46|/Oregon Coast Range North zone (ft)
8317|6318|1698|-120 -118 44 45|/Oregon Dayville-Prairie City zone (m)
8318|6318|1699|-120 -118 44 45|/Oregon Dayville-Prairie City zone (ft)
8319|6318|1700|-120 -117 41 44|/Oregon Denio-Burns zone (m)
8320|6318|1701|-120 -117 41 44|/Oregon Denio-Burns zone (ft)
8321|6318|1702|-118 -116 44 46|/Oregon Halfway zone (m)
8322|6318|1703|-118 -116 44 46|/Oregon Halfway zone (ft)
8323|6318|1704|-123 -121 42 44|/Oregon Medford-Diamond Lake zone (m)
8324|6318|1705|-123 -121 42 44|/Oregon Medford-Diamond Lake zone (ft)
8325|6318|1706|-121 -119 44 45|/Oregon Mitchell zone (m)
8326|6318|1707|-121 -119 44 45|/Oregon Mitchell zone (ft)
8327|6318|1708|-122 -119 44 46|/Oregon North Central zone (m)
8328|6318|1709|-122 -119 44 46|/Oregon North Central zone (ft)
8329|6318|1710|-122 -120 44 45|/Oregon Ochoco Summit zone (m)
8330|6318|1711|-122 -120 44 45|/Oregon Ochoco Summit zone (ft)
8331|6318|1712|-119 -116 41 44|/Oregon Owyhee zone (m)
8332|6318|1713|-119 -116 41 44|/Oregon Owyhee zone (ft)
8333|6318|1714|-120 -118 44 47|/Oregon Pilot Rock-Ukiah zone (m)
8334|6318|1715|-120 -118 44 47|/Oregon Pilot Rock-Ukiah zone (ft)
8335|6318|1716|-119 -117 44 46|/Oregon Prairie City-Brogan zone (m)
8336|6318|1717|-119 -117 44 46|/Oregon Prairie City-Brogan zone (ft)
8337|6318|1718|-121 -119 41 44|/Oregon Riley-Lakeview zone (m)
8338|6318|1719|-121 -119 41 44|/Oregon Riley-Lakeview zone (ft)
8339|6318|1720|-123 -121 41 43|/Oregon Siskiyou Pass zone (m)
8340|6318|1721|-123 -121 41 43|/Oregon Siskiyou Pass zone (ft)
8341|6318|1722|-120 -118 44 46|/Oregon Ukiah-Fox zone (m)
8342|6318|1723|-120 -118 44 46|/Oregon Ukiah-Fox zone (ft)
8343|6318|1724|-119 -116 45 47|/Oregon Wallowa zone (m)
8344|6318|1725|-119 -116 45 47|/Oregon Wallowa zone (ft)
8345|6318|1726|-121 -119 41 43|/Oregon Warner Highway zone (m)
8346|6318|1727|-121 -119 41 43|/Oregon Warner Highway zone (ft)
8347|6318|1728|-123 -121 42 45|/Oregon Willamette Pass zone (m)
8348|6318|1729|-123 -121 42 45|/Oregon Willamette Pass zone (ft)
8352|8351|48|16 23 47 50|/Krovak
8353|8351|1093|16 23 47 50|/Krovak East North
8379|4269|1730|-116 -114 35 37|/NCRS Las Vegas (m)
8380|4269|1731|-116 -114 35 37|/NCRS Las Vegas (ftUS)
8381|4269|1732|-116 -114 35 37|/NCRS Las Vegas high (m)
8382|4269|1733|-116 -114 35 37|/NCRS Las Vegas high (ftUS)
8383|6318|1730|-116 -114 35 37|/NCRS Las Vegas (m)
8384|6318|1731|-116 -114 35 37|/NCRS Las Vegas (ftUS)
8385|6318|1732|-116 -114 35 37|/NCRS Las Vegas high (m)
8387|6318|1733|-116 -114 35 37|/NCRS Las Vegas high (ftUS)
8391|4283|1734|141 143 -14 -11|/WEIPA94
8395|4258|342|8 11 53 54|/Gauss-Kruger CM 9E
8433|8428|1735|113 114 22 23|/Macao Grid
8441|4297|48|43 51 -26 -11|/Laborde Grid
8455|7073|1657|136 139 -67 -65|/UTM zone 53S
8456|7073|1099|138 142 -68 -66|/UTM zone 54S
8518|6318|1736|-103 -101 38 41|/KS RCS zone 1
8519|6318|1737|-102 -100 38 41|/KS RCS zone 2
8520|6318|1738|-101 -100 38 41|/KS RCS zone 3
8521|6318|1739|-101 -99 38 41|/KS RCS zone 4
8522|6318|1740|-100 -98 38 41|/KS RCS zone 5
8523|6318|1741|-99 -97 38 41|/KS RCS zone 6
8524|6318|1742|-98 -96 38 41|/KS RCS zone 7
8525|6318|1743|-97 -95 38 40|/KS RCS zone 8
8526|6318|1744|-97 -95 38 39|/KS RCS zone 9
8527|6318|1745|-97 -94 39 41|/KS RCS zone 10
8528|6318|1746|-97 -94 38 40|/KS RCS zone 11
8529|6318|1747|-103 -101 36 39|/KS RCS zone 12
8531|6318|1748|-102 -100 36 39|/KS RCS zone 13
8533|6318|1749|-101 -99 36 39|/KS RCS zone 14
8534|6318|1750|-100 -98 36 39|/KS RCS zone 15
8535|6318|1751|-100 -98 36 39|/KS RCS zone 16
8536|6318|1752|-99 -96 37 39|/KS RCS zone 17
8538|6318|1753|-99 -96 36 38|/KS RCS zone 18
8539|6318|1754|-97 -95 36 39|/KS RCS zone 19
8540|6318|1755|-96 -94 36 39|/KS RCS zone 20
8677|3906|905|13 17 42 47|/Balkans zone 5
8678|3906|906|16 20 41 47|/Balkans zone 6
8679|3906|908|22 24 41 45|/Balkans zone 8
8682|8685|61|18 24 42 47|/UTM zone 34N
8686|3906|130|13 17 45 47|/Slovenia Grid
8687|4765|60|13 17 45 47|/UTM zone 33N
8692|6325|574|141 145 10 24|/UTM zone 54N
8693|6325|575|144 150 11 24|/UTM zone 55N
8826|4269|1756|-118 -111 41 50|/Idaho Transverse Mercator
8836|8818|551|34 37 24 30|/UTM zone 36N
8837|8818|552|36 42 16 33|/UTM zone 37N
8838|8818|42|41 48 16 32|/UTM zone 38N
8839|8818|43|47 55 17 29|/UTM zone 39N
8840|8818|44|54 56 19 23|/UTM zone 40N
8857|4326|1757|-180 180 -90 90|/Equal Earth Greenwich
8858|4326|1758|90 90 -90 90|/Equal Earth Americas
8859|4326|1759|-30 -30 -90 90|/Equal Earth Asia-Pacific
8903|8900|520|179 -174 -16 -9|/UTM zone 1S
8908|8907|1076|-86 -82 7 12|/CRTM05
8909|8907|18|-91 -82 2 12|/UTM zone 16N
8910|8907|19|-84 -81 9 12|/UTM zone 17N
8950|8949|1075|-78 -71 -60 -18|/UTM zone 18S
8951|8949|64|-72 -66 -60 -17|/UTM zone 19S
9039|8086|548|-31 -5 59 70|/LAEA Europe
9040|8086|547|-31 -5 59 70|/LCC Europe
9141|9140|907|19 22 41 44|/Balkans zone 7
9149|9148|1075|-78 -71 -60 -18|/UTM zone 18S
9150|9148|64|-72 -66 -60 -17|/UTM zone 19S
9154|9153|1075|-78 -71 -60 -18|/UTM zone 18S
9155|9153|64|-72 -66 -60 -17|/UTM zone 19S
9156|8699|755|8 13 -18 -5|/UTM zone 32S
9157|8699|749|12 18 -18 -4|/UTM zone 33S
9158|8699|932|17 25 -19 -6|/UTM zone 34S
9159|8699|1120|8 14 -18 -6|/TM 12 SE
9191|4326|1760|155 -169 -60 -25|/NIWA Albers
9205|4756|1761|102 104 20 23|/TM-3 103-00
9206|4756|1762|103 106 20 23|/TM-3 104-00
9207|4756|1763|103 106 8 11|/TM-3 104-30
9208|4756|1764|103 106 10 23|/TM-3 104-45
9209|4756|1765|104 107 9 24|/TM-3 105-30
9210|4756|1766|105 108 9 24|/TM-3 105-45
9211|4756|1767|104 108 16 23|/TM-3 106-00
9212|4756|1768|106 108 11 18|/TM-3 106-15
9213|4756|1769|105 107 21 23|/TM-3 106-30
9214|4756|1770|105 109 15 22|/TM-3 107-00
9215|4756|1771|106 108 21 23|/TM-3 107-15
9216|4756|1772|107 109 13 16|/TM-3 107-30
9217|4756|1773|108 110 11 15|/TM-3 108-15
9218|4756|1774|107 110 10 15|/TM-3 108-30
9221|4148|1775|13 37 -39 -22|/ZAF BSU Albers 25E
9222|4148|1776|32 43 -51 -43|/ZAF BSU Albers 44E
9249|9248|1068|-74 -70 -52 -50|/Argentina 1
9250|9248|63|-71 -68 -53 -50|/Argentina 2
9252|9251|63|-69 -63 -56 -52|/Argentina 2
9254|9253|63|-69 -63 -56 -52|/Argentina 2
9265|5340|64|-69 -66 -55 -51|/UTM zone 19S
9271|4312|1777|9 12 46 48|/Austria West
9272|4312|1778|11 15 46 49|/Austria Central
9273|4312|1779|14 18 46 50|/Austria East
9284|4161|1068|-74 -70 -51 -44|/Argentina 1
9285|4161|1069|-68 -65 -50 -43|/Argentina 3
9295|9294|43|51 55 14 20|/UTM zone 39N
9296|9294|44|54 61 14 27|/UTM zone 40N
9297|9294|45|60 64 16 25|/UTM zone 41N
9300|9299|1780|-3 0 51 54|HS2 Survey Grid
9311|4267|124|167 -65 15 75|/US National Atlas Equal Area
9354|4326|1781|-180 180 -90 -50|/IBCSO Polar Stereographic
9356|9333|551|34 37 24 30|/UTM zone 36N
9357|9333|552|36 42 16 33|/UTM zone 37N
9358|9333|42|41 48 16 32|/UTM zone 38N
9359|9333|43|47 55 17 29|/UTM zone 39N
9360|9333|44|54 56 19 23|/UTM zone 40N
9367|9364|1782|-4 -1 53 54|TPEN11 Grid
9373|9372|1783|-2 1 51 54|MML07 Grid
9377|4686|1784|-85 -66 -5 16|/Origen-Nacional
9387|9384|1785|-5 -2 57 58|AbInvA96_2020 Grid
9391|7798|62|24 31 41 45|/UTM zone 35N
9404|9403|549|-19 -18 27 28|/UTM zone 27N
9405|9403|47|-19 -13 27 30|/UTM zone 28N
9406|4728|549|-19 -18 27 28|/UTM zone 27N
9407|4728|47|-19 -16 27 29|/UTM zone 28N
9456|9453|1786|-5 -4 55 56|GBK19 Grid
9473|7844|835|112 154 -44 -9|/Australian Albers
9476|9470|1787|92 96 0 8|/UTM zone 46N
9477|9470|1788|96 102 0 8|/UTM zone 47N
9478|9470|609|102 108 0 7|/UTM zone 48N
9479|9470|610|108 114 0 8|/UTM zone 49N
9480|9470|1789|114 120 0 5|/UTM zone 50N
9481|9470|571|120 126 0 6|/UTM zone 51N
9482|9470|572|126 132 0 7|/UTM zone 52N
9487|9470|1285|96 102 -9 0|/UTM zone 47S
9488|9470|1653|102 109 -11 0|/UTM zone 48S
9489|9470|1654|108 114 -13 0|/UTM zone 49S
9490|9470|355|114 121 -14 0|/UTM zone 50S
9491|9470|1655|120 127 -14 1|/UTM zone 51S
9492|9470|1656|126 132 -10 0|/UTM zone 52S
9493|9470|1657|132 139 -11 0|/UTM zone 53S
9494|9470|1099|138 142 -11 0|/UTM zone 54S
9498|5340|1790|-59 -58 -35 -34|/CABA 2019
9674|4269|1791|-125 -116 41 50|/USFS R6 Albers
9678|4682|1792|88 93 20 27|/Bangladesh Transverse Mercator
9680|4326|577|88 93 18 27|/TM 90 NE
9697|9696|1793|-110 -109 -28 -27|/UTM zone 12S
9698|9696|1075|-78 -71 -60 -18|/UTM zone 18S
9699|9696|64|-72 -66 -60 -17|/UTM zone 19S
9709|4617|164|-48 -42 39 55|/UTM zone 23N
9712|4269|626|-42 -40 45 50|/UTM zone 24N
9713|4617|626|-42 -40 45 50|/UTM zone 24N
9716|4670|61|17 19 34 42|/UTM zone 34N
9741|9739|1794|-4 -1 55 58|EOS21 Grid
9748|6318|1795|-87 -84 30 35|/Alabama East (ftUS)
9749|6318|1796|-89 -86 30 36|/Alabama West (ftUS)
9761|9758|1797|-2 -1 54 56|ECML14_NB Grid
9766|9763|1798|-2 0 51 53|EWR2 Grid
9793|9777|119|-10 11 41 52|/Lambert-93
9794|9782|119|-10 11 41 52|/Lambert-93
9821|5561|1799|29 33 49 52|/LCS-32 Kyiv region
9822|9777|909|-2 10 41 44|/CC42
9823|9777|910|-2 8 42 45|/CC43
9824|9777|911|-2 8 42 45|/CC44
9825|9777|912|-2 8 44 46|/CC45
9826|9777|913|-3 8 45 47|/CC46
9827|9777|914|-5 8 46 48|/CC47
9828|9777|915|-5 9 47 49|/CC48
9829|9777|916|-5 9 48 50|/CC49
9830|9777|917|-3 9 49 52|/CC50
9831|5561|1800|32 37 44 47|/LCS-01 Crimea
9832|5561|1801|27 31 48 50|/LCS-05 Vinnytsia
9833|5561|1802|23 27 50 52|/LCS-07 Volyn
9834|5561|1803|32 37 47 50|/LCS-12 Dnipropetrovsk
9835|5561|1804|36 40 46 50|/LCS-14 Donetsk
9836|5561|1805|27 30 49 52|/LCS-18 Zhytomyr
9837|5561|1806|22 25 47 50|/LCS-21 Zakarpattia
9838|5561|1264|34 38 46 49|/LCS-23 Zaporizhzhia
9839|5561|1807|23 26 47 50|/LCS-26 Ivano-Frankivsk
9840|5561|1808|29 34 47 50|/LCS-35 Kirovohrad
9841|5561|1265|37 41 47 51|/LCS-44 Luhansk
9842|9782|909|-2 10 41 44|/CC42
9843|9782|910|-2 8 42 45|/CC43
9844|9782|911|-2 8 42 45|/CC44
9845|9782|912|-2 8 44 46|/CC45
9846|9782|913|-3 8 45 47|/CC46
9847|9782|914|-5 8 46 48|/CC47
9848|9782|915|-5 9 47 49|/CC48
9849|9782|916|-5 9 48 50|/CC49
9850|9782|917|-3 9 49 52|/CC50
9851|5561|1260|22 26 48 51|/LCS-46 Lviv
9852|5561|1809|30 34 46 49|/LCS-48 Mykolaiv
9853|5561|1262|28 32 45 49|/LCS-51 Odessa
9854|5561|1810|32 36 48 51|/LCS-53 Poltava
9855|5561|1261|25 28 50 52|/LCS-56 Rivne
9856|5561|1800|32 36 50 53|/LCS-59 Sumy
9857|5561|1811|24 27 48 51|/LCS-61 Ternopil
9858|5561|1812|34 39 48 51|/LCS-63 Kharkiv
9859|5561|1813|31 36 45 48|/LCS-65 Kherson
9860|5561|1261|26 28 48 51|/LCS-68 Khmelnytsky
9861|5561|1814|29 33 48 51|/LCS-71 Cherkasy
9862|5561|1815|24 28 47 49|/LCS-73 Chernivtsi
9863|5561|1808|30 34 50 53|/LCS-74 Chernihiv
9864|5561|1799|30 31 50 51|/LCS-80 Kyiv city
9865|5561|1263|33 34 44 45|/LCS-85 Sevastopol
9869|9866|1816|-4 0 51 54|MRH21 Grid
9874|5546|622|156 163 -15 -1|/PNGMG94 zone 57
9875|5546|110|162 163 -5 -2|/PNGMG94 zone 58
9880|9871|1817|-3 -1 53 54|MOLDOR11 Grid
9895|9893|48|5 7 49 51|/Luxembourg TM (3D)
9943|9939|1818|-4 -2 51 52|EBBWV14 Grid
9945|3906|1819|20 24 40 43|Macedonia State Coordinate System truncated
9947|5324|1820|-31 -5 59 70|/LAEA Iceland
9967|9964|1821|-2 0 53 54|HULLEE13 Grid
9972|9969|1822|-5 -3 55 58|SCM22 Grid
9977|9974|1823|-5 -3 57 59|FNL22 Grid
20002|20033|1824|-4 -2 53 54|MWC18 Grid
20004|4200|150|19 23 54 56|/Gauss-Kruger zone 4
20005|4200|746|26 30 55 70|/Gauss-Kruger zone 5
20006|4200|1102|30 36 50 71|/Gauss-Kruger zone 6
20007|4200|1103|36 43 43 70|/Gauss-Kruger zone 7
20008|4200|69|42 48 41 81|/Gauss-Kruger zone 8
20009|4200|70|48 54 41 82|/Gauss-Kruger zone 9
20010|4200|1825|54 60 50 82|/Gauss-Kruger zone 10
20011|4200|1826|60 66 50 82|/Gauss-Kruger zone 11
20012|4200|1827|66 72 54 78|/Gauss-Kruger zone 12
20013|4200|253|72 78 53 80|/Gauss-Kruger zone 13
20014|4200|254|78 84 50 82|/Gauss-Kruger zone 14
20015|4200|255|84 90 49 82|/Gauss-Kruger zone 15
20016|4200|256|90 96 49 82|/Gauss-Kruger zone 16
20017|4200|257|96 102 49 82|/Gauss-Kruger zone 17
20018|4200|28|102 108 49 80|/Gauss-Kruger zone 18
20019|4200|29|108 114 49 77|/Gauss-Kruger zone 19
20020|4200|258|114 120 49 76|/Gauss-Kruger zone 20
20021|4200|259|120 126 51 74|/Gauss-Kruger zone 21
20022|4200|260|126 132 42 74|/Gauss-Kruger zone 22
20023|4200|261|132 138 42 77|/Gauss-Kruger zone 23
20024|4200|1828|138 144 45 77|/Gauss-Kruger zone 24
20025|4200|1829|144 150 43 77|/Gauss-Kruger zone 25
20026|4200|1830|150 156 45 77|/Gauss-Kruger zone 26
20027|4200|1831|156 162 50 78|/Gauss-Kruger zone 27
20028|4200|1832|162 168 54 71|/Gauss-Kruger zone 28
20029|4200|1833|168 174 54 71|/Gauss-Kruger zone 29
20030|4200|1834|174 180 61 72|/Gauss-Kruger zone 30
20031|4200|1835|-180 -174 64 72|/Gauss-Kruger zone 31
20032|4200|1836|-174 -168 64 68|/Gauss-Kruger zone 32
20042|20041|1793|-114 -108 -31 -23|/UTM zone 12S
20047|7844|1837|152 154 -30 -24|/BCSG2020
20048|20041|1075|-78 -71 -60 -18|/UTM zone 18S
20049|20041|64|-72 -66 -60 -17|/UTM zone 19S
20050|6318|1838|-79 -70 38 43|/Amtrak NECCS21 (ft)
20064|4200|328|19 23 54 56|/Gauss-Kruger 4N|old
20065|4200|245|26 30 55 70|/Gauss-Kruger 5N|old
20066|4200|247|30 36 50 71|/Gauss-Kruger 6N|old
20067|4200|249|36 43 43 70|/Gauss-Kruger 7N|old
20068|4200|251|42 48 41 81|/Gauss-Kruger 8N|old
20069|4200|329|48 54 41 82|/Gauss-Kruger 9N|old
20070|4200|330|54 60 50 82|/Gauss-Kruger 10N|old
20071|4200|331|60 66 50 82|/Gauss-Kruger 11N|old
20072|4200|332|66 72 54 78|/Gauss-Kruger 12N|old
20073|4200|262|72 78 53 80|/Gauss-Kruger 13N|old
20074|4200|263|78 84 50 82|/Gauss-Kruger 14N|old
20075|4200|264|84 90 49 82|/Gauss-Kruger 15N|old
20076|4200|265|90 96 49 82|/Gauss-Kruger 16N|old
20077|4200|266|96 102 49 82|/Gauss-Kruger 17N|old
20078|4200|267|102 108 49 80|/Gauss-Kruger 18N|old
20079|4200|268|108 114 49 77|/Gauss-Kruger 19N|old
20080|4200|269|114 120 49 76|/Gauss-Kruger 20N|old
20081|4200|270|120 126 51 74|/Gauss-Kruger 21N|old
20082|4200|271|126 132 42 74|/Gauss-Kruger 22N|old
20083|4200|272|132 138 42 77|/Gauss-Kruger 23N|old
20084|4200|333|138 144 45 77|/Gauss-Kruger 24N|old
20085|4200|334|144 150 43 77|/Gauss-Kruger 25N|old
20086|4200|335|150 156 45 77|/Gauss-Kruger 26N|old
20087|4200|336|156 162 50 78|/Gauss-Kruger 27N|old
20088|4200|337|162 168 54 71|/Gauss-Kruger 28N|old
20089|4200|338|168 174 54 71|/Gauss-Kruger 29N|old
20090|4200|339|174 180 61 72|/Gauss-Kruger 30N|old
20091|4200|340|-180 -174 64 72|/Gauss-Kruger 31N|old
20092|4200|341|-174 -168 64 68|/Gauss-Kruger 32N|old
20135|4201|62|23 31 4 23|/UTM zone 35N
20136|4201|551|29 36 3 23|/UTM zone 36N
20137|4201|552|36 42 3 23|/UTM zone 37N
20138|4201|42|42 48 4 13|/UTM zone 38N
20248|4202|1653|102 108 -56 -10|/AMG zone 48|old
20249|4202|1654|109 114 -38 -17|/AMG zone 49
20250|4202|355|114 120 -39 -12|/AMG zone 50
20251|4202|1655|120 127 -39 -10|/AMG zone 51
20252|4202|1656|125 132 -38 -9|/AMG zone 52
20253|4202|1657|132 139 -41 -8|/AMG zone 53
20254|4202|1099|138 145 -47 -2|/AMG zone 54
20255|4202|1100|144 151 -48 -1|/AMG zone 55
20256|4202|1101|150 156 -47 -2|/AMG zone 56
20257|4202|622|156 163 -36 -14|/AMG zone 57
20258|4202|110|162 164 -35 -27|/AMG zone 58
20348|4203|1653|102 108 -56 -10|/AMG zone 48|old
20349|4203|1654|109 114 -38 -17|/AMG zone 49
20350|4203|355|114 120 -39 -12|/AMG zone 50
20351|4203|1655|120 127 -39 -10|/AMG zone 51
20352|4203|1656|125 133 -38 -9|/AMG zone 52
20353|4203|1657|132 138 -37 -25|/AMG zone 53
20354|4203|1099|138 145 -39 -9|/AMG zone 54
20355|4203|1100|144 150 -30 -14|/AMG zone 55
20356|4203|1101|150 154 -30 -22|/AMG zone 56
20357|4203|622|156 163 -36 -14|/AMG zone 57|old
20358|4203|110|162 164 -35 -27|/AMG zone 58|old
20436|4204|551|34 36 26 30|/UTM zone 36N
20437|4204|552|36 42 16 33|/UTM zone 37N
20438|4204|42|42 49 16 32|/UTM zone 38N
20439|4204|43|47 55 17 31|/UTM zone 39N
20440|4204|44|54 56 19 23|/UTM zone 40N
20499|4204|43|50 51 25 27|/Bahrain Grid
20538|4205|42|42 48 0 12|/UTM zone 38N
20539|4205|43|48 52 4 13|/UTM zone 39N
20790|4803|1839|-10 -6 36 43|/Portuguese National Grid
20791|4803|1840|-10 -6 36 43|/Portuguese Grid
20822|4208|1077|-54 -47 -36 -25|/UTM zone 22S
20823|4208|934|-49 -41 -34 0|/UTM zone 23S
20824|4208|1098|-43 -36 -27 1|/UTM zone 24S
20904|7683|150|19 23 54 56|/Gauss-Kruger zone 4
20905|7683|746|26 30 55 70|/Gauss-Kruger zone 5
20906|7683|1102|30 36 50 71|/Gauss-Kruger zone 6
20907|7683|1103|36 43 43 70|/Gauss-Kruger zone 7
20908|7683|69|42 48 41 81|/Gauss-Kruger zone 8
20909|7683|70|48 54 41 82|/Gauss-Kruger zone 9
20910|7683|1825|54 60 50 82|/Gauss-Kruger zone 10
20911|7683|1826|60 66 50 82|/Gauss-Kruger zone 11
20912|7683|1827|66 72 54 78|/Gauss-Kruger zone 12
20913|7683|253|72 78 53 80|/Gauss-Kruger zone 13
20914|7683|254|78 84 50 82|/Gauss-Kruger zone 14
20915|7683|255|84 90 49 82|/Gauss-Kruger zone 15
20916|7683|256|90 96 49 82|/Gauss-Kruger zone 16
20917|7683|257|96 102 49 82|/Gauss-Kruger zone 17
20918|7683|28|102 108 49 80|/Gauss-Kruger zone 18
20919|7683|29|108 114 49 77|/Gauss-Kruger zone 19
20920|7683|258|114 120 49 76|/Gauss-Kruger zone 20
20921|7683|259|120 126 51 74|/Gauss-Kruger zone 21
20922|7683|260|126 132 42 74|/Gauss-Kruger zone 22
20923|7683|261|132 138 42 77|/Gauss-Kruger zone 23
20924|7683|1828|138 144 45 77|/Gauss-Kruger zone 24
20925|7683|1829|144 150 43 77|/Gauss-Kruger zone 25
20926|7683|1830|150 156 45 77|/Gauss-Kruger zone 26
20927|7683|1831|156 162 50 78|/Gauss-Kruger zone 27
20928|7683|1832|162 168 54 71|/Gauss-Kruger zone 28
20929|7683|1833|168 174 54 71|/Gauss-Kruger zone 29
20930|7683|1834|174 180 61 72|/Gauss-Kruger zone 30
20931|7683|1835|-180 -174 64 72|/Gauss-Kruger zone 31
20932|7683|1836|-174 -168 64 68|/Gauss-Kruger zone 32
20934|4209|932|19 24 -27 -10|/UTM zone 34S
20935|4209|933|24 30 -26 -8|/UTM zone 35S
20936|4209|392|30 36 -23 -8|/UTM zone 36S
21004|7683|328|19 23 54 56|/Gauss-Kruger CM 21E
21005|7683|245|26 30 55 70|/Gauss-Kruger CM 27E
21006|7683|247|30 36 50 71|/Gauss-Kruger CM 33E
21007|7683|249|36 43 43 70|/Gauss-Kruger CM 39E
21008|7683|251|42 48 41 81|/Gauss-Kruger CM 45E
21009|7683|329|48 54 41 82|/Gauss-Kruger CM 51E
21010|7683|330|54 60 50 82|/Gauss-Kruger CM 57E
21011|7683|331|60 66 50 82|/Gauss-Kruger CM 63E
21012|7683|332|66 72 54 78|/Gauss-Kruger CM 69E
21013|7683|262|72 78 53 80|/Gauss-Kruger CM 75E
21014|7683|263|78 84 50 82|/Gauss-Kruger CM 81E
21015|7683|264|84 90 49 82|/Gauss-Kruger CM 87E
21016|7683|265|90 96 49 82|/Gauss-Kruger CM 93E
21017|7683|266|96 102 49 82|/Gauss-Kruger CM 99E
21018|7683|267|102 108 49 80|/Gauss-Kruger CM 105E
21019|7683|268|108 114 49 77|/Gauss-Kruger CM 111E
21020|7683|269|114 120 49 76|/Gauss-Kruger CM 117E
21021|7683|270|120 126 51 74|/Gauss-Kruger CM 123E
21022|7683|271|126 132 42 74|/Gauss-Kruger CM 129E
21023|7683|272|132 138 42 77|/Gauss-Kruger CM 135E
21024|7683|333|138 144 45 77|/Gauss-Kruger CM 141E
21025|7683|334|144 150 43 77|/Gauss-Kruger CM 147E
21026|7683|335|150 156 45 77|/Gauss-Kruger CM 153E
21027|7683|336|156 162 50 78|/Gauss-Kruger CM 159E
21028|7683|337|162 168 54 71|/Gauss-Kruger CM 165E
21029|7683|338|168 174 54 71|/Gauss-Kruger CM 171E
21030|7683|339|174 180 61 72|/Gauss-Kruger CM 177E
21031|7683|340|-180 -174 64 72|/Gauss-Kruger CM 177W
21032|7683|341|-174 -168 64 68|/Gauss-Kruger CM 171W
21035|4210|933|29 30 -7 0|/UTM zone 35S
21036|4210|392|29 36 -12 1|/UTM zone 36S
21037|4210|393|36 42 -12 0|/UTM zone 37S
21095|4210|62|29 30 0 1|/UTM zone 35N
21096|4210|551|29 36 0 5|/UTM zone 36N
21097|4210|552|36 42 0 5|/UTM zone 37N
21100|4813|502|95 116 -9 6|/NEIEZ|old
21148|4211|1653|105 108 -8 -4|/UTM zone 48S
21149|4211|1654|108 114 -9 -4|/UTM zone 49S
21150|4211|355|114 118 -9 -5|/UTM zone 50S
21207|7683|1841|19 23 54 56|/GSK 3GK zone 7
21208|7683|1842|22 23 54 56|/GSK 3GK zone 8
21209|7683|1843|26 29 56 69|/GSK 3GK zone 9
21210|7683|1844|28 32 52 70|/GSK 3GK zone 10
21211|7683|1845|31 35 51 71|/GSK 3GK zone 11
21212|7683|1846|34 38 44 70|/GSK 3GK zone 12
21213|7683|1847|37 41 43 69|/GSK 3GK zone 13
21214|7683|1848|40 44 42 69|/GSK 3GK zone 14
21215|7683|1849|43 47 41 81|/GSK 3GK zone 15
21216|7683|1850|46 50 41 81|/GSK 3GK zone 16
21217|7683|1851|49 53 42 82|/GSK 3GK zone 17
21218|7683|1852|52 56 50 82|/GSK 3GK zone 18
21219|7683|1853|55 59 50 82|/GSK 3GK zone 19
21220|7683|1854|58 62 50 82|/GSK 3GK zone 20
21221|7683|1855|61 65 51 82|/GSK 3GK zone 21
21222|7683|1856|64 68 54 82|/GSK 3GK zone 22
21223|7683|1857|67 71 54 78|/GSK 3GK zone 23
21224|7683|1858|70 74 53 74|/GSK 3GK zone 24
21225|7683|1859|73 77 53 80|/GSK 3GK zone 25
21226|7683|1860|76 80 51 82|/GSK 3GK zone 26
21227|7683|1861|79 83 50 82|/GSK 3GK zone 27
21228|7683|1862|82 86 49 78|/GSK 3GK zone 28
21229|7683|1863|85 89 49 78|/GSK 3GK zone 29
21230|7683|1864|88 92 49 82|/GSK 3GK zone 30
21231|7683|1865|91 95 50 82|/GSK 3GK zone 31
21232|7683|1866|94 98 49 82|/GSK 3GK zone 32
21233|7683|1867|97 101 49 81|/GSK 3GK zone 33
21234|7683|1868|100 104 50 80|/GSK 3GK zone 34
21235|7683|1869|103 107 50 80|/GSK 3GK zone 35
21236|7683|1870|106 110 49 79|/GSK 3GK zone 36
21237|7683|1871|109 113 49 77|/GSK 3GK zone 37
21238|7683|1872|112 116 49 77|/GSK 3GK zone 38
21239|7683|1873|115 119 49 75|/GSK 3GK zone 39
21240|7683|1874|118 122 49 74|/GSK 3GK zone 40
21241|7683|1875|121 125 53 74|/GSK 3GK zone 41
21242|7683|1876|124 128 49 74|/GSK 3GK zone 42
21243|7683|1877|127 131 42 74|/GSK 3GK zone 43
21244|7683|1878|130 134 42 72|/GSK 3GK zone 44
21245|7683|1879|133 137 42 76|/GSK 3GK zone 45
21246|7683|1880|136 140 44 77|/GSK 3GK zone 46
21247|7683|1881|139 143 45 77|/GSK 3GK zone 47
21248|7683|1882|142 146 43 76|/GSK 3GK zone 48
21249|7683|1883|145 149 43 77|/GSK 3GK zone 49
21250|7683|1884|148 152 45 77|/GSK 3GK zone 50
21251|7683|1885|151 155 46 77|/GSK 3GK zone 51
21252|7683|1886|154 158 49 78|/GSK 3GK zone 52
21253|7683|1887|157 161 51 72|/GSK 3GK zone 53
21254|7683|1888|160 164 54 71|/GSK 3GK zone 54
21255|7683|1889|163 167 54 70|/GSK 3GK zone 55
21256|7683|1890|166 170 54 71|/GSK 3GK zone 56
21257|7683|1891|169 173 59 71|/GSK 3GK zone 57
21258|7683|1892|172 176 60 71|/GSK 3GK zone 58
21259|7683|1893|175 179 62 72|/GSK 3GK zone 59
21260|7683|1894|178 -178 62 72|/GSK 3GK zone 60
21261|7683|1895|-179 -175 64 72|/GSK 3GK zone 61
21262|7683|1896|-176 -172 64 68|/GSK 3GK zone 62
21263|7683|1897|-173 -169 64 68|/GSK 3GK zone 63
21264|7683|1898|-170 -168 65 66|/GSK 3GK zone 64
21291|4212|0|-60 -59 13 14|/British West Indies Grid
21292|4212|1899|-60 -59 13 14|/Barbados National Grid
21307|7683|1900|19 23 54 56|/GSK 3GK CM 21E
21308|7683|1901|22 23 54 56|/GSK 3GK CM 24E
21309|7683|1902|26 29 56 69|/GSK 3GK CM 27E
21310|7683|1903|28 32 52 70|/GSK 3GK CM 30E
21311|7683|1904|31 35 51 71|/GSK 3GK CM 33E
21312|7683|1905|34 38 44 70|/GSK 3GK CM 36E
21313|7683|1906|37 41 43 69|/GSK 3GK CM 39E
21314|7683|1907|40 44 42 69|/GSK 3GK CM 42E
21315|7683|1908|43 47 41 81|/GSK 3GK CM 45E
21316|7683|1909|46 50 41 81|/GSK 3GK CM 48E
21317|7683|1910|49 53 42 82|/GSK 3GK CM 51E
21318|7683|1911|52 56 50 82|/GSK 3GK CM 54E
21319|7683|1912|55 59 50 82|/GSK 3GK CM 57E
21320|7683|1913|58 62 50 82|/GSK 3GK CM 60E
21321|7683|1914|61 65 51 82|/GSK 3GK CM 63E
21322|7683|1915|64 68 54 82|/GSK 3GK CM 66E
21323|7683|1916|67 71 54 78|/GSK 3GK CM 69E
21324|7683|1917|70 74 53 74|/GSK 3GK CM 72E
21325|7683|1918|73 77 53 80|/GSK 3GK CM 75E
21326|7683|1919|76 80 51 82|/GSK 3GK CM 78E
21327|7683|1920|79 83 50 82|/GSK 3GK CM 81E
21328|7683|1921|82 86 49 78|/GSK 3GK CM 84E
21329|7683|1922|85 89 49 78|/GSK 3GK CM 87E
21330|7683|1045|88 92 49 82|/GSK 3GK CM 90E
21331|7683|1923|91 95 50 82|/GSK 3GK CM 93E
21332|7683|1924|94 98 49 82|/GSK 3GK CM 96E
21333|7683|1925|97 101 49 81|/GSK 3GK CM 99E
21334|7683|1926|100 104 50 80|/GSK 3GK CM 102E
21335|7683|1927|103 107 50 80|/GSK 3GK CM 105E
21336|7683|1928|106 110 49 79|/GSK 3GK CM 108E
21337|7683|1929|109 113 49 77|/GSK 3GK CM 111E
21338|7683|1930|112 116 49 77|/GSK 3GK CM 114E
21339|7683|1931|115 119 49 75|/GSK 3GK CM 117E
21340|7683|1932|118 122 49 74|/GSK 3GK CM 120E
21341|7683|1933|121 125 53 74|/GSK 3GK CM 123E
21342|7683|1934|124 128 49 74|/GSK 3GK CM 126E
21343|7683|1935|127 131 42 74|/GSK 3GK CM 129E
21344|7683|1936|130 134 42 72|/GSK 3GK CM 132E
21345|7683|1937|133 137 42 76|/GSK 3GK CM 135E
21346|7683|1938|136 140 44 77|/GSK 3GK CM 138E
21347|7683|1939|139 143 45 77|/GSK 3GK CM 141E
21348|7683|1940|142 146 43 76|/GSK 3GK CM 144E
21349|7683|1941|145 149 43 77|/GSK 3GK CM 147E
21350|7683|1942|148 152 45 77|/GSK 3GK CM 150E
21351|7683|1943|151 155 46 77|/GSK 3GK CM 153E
21352|7683|1944|154 158 49 78|/GSK 3GK CM 156E
21353|7683|1945|157 161 51 72|/GSK 3GK CM 159E
21354|7683|1946|160 164 54 71|/GSK 3GK CM 162E
21355|7683|1947|163 167 54 70|/GSK 3GK CM 165E
21356|7683|1948|166 170 54 71|/GSK 3GK CM 168E
21357|7683|1949|169 173 59 71|/GSK 3GK CM 171E
21358|7683|1950|172 176 60 71|/GSK 3GK CM 174E
21359|7683|1951|175 179 62 72|/GSK 3GK CM 177E
21360|7683|1952|178 -178 62 72|/GSK 3GK CM 180E
21361|7683|1953|-179 -175 64 72|/GSK 3GK CM 177W
21362|7683|1954|-176 -172 64 68|/GSK 3GK CM 174W
21363|7683|1955|-173 -169 64 68|/GSK 3GK CM 171W
21364|7683|1956|-170 -168 65 66|/GSK 3GK CM 168W
21413|4214|253|73 79 35 42|/Gauss-Kruger zone 13
21414|4214|254|77 84 29 48|/Gauss-Kruger zone 14
21415|4214|255|84 90 27 50|/Gauss-Kruger zone 15
21416|4214|256|90 97 27 48|/Gauss-Kruger zone 16
21417|4214|257|96 103 21 44|/Gauss-Kruger zone 17
21418|4214|28|102 108 21 43|/Gauss-Kruger zone 18
21419|4214|29|108 114 18 46|/Gauss-Kruger zone 19
21420|4214|258|114 120 22 52|/Gauss-Kruger zone 20
21421|4214|259|120 126 26 54|/Gauss-Kruger zone 21
21422|4214|260|126 132 40 53|/Gauss-Kruger zone 22
21423|4214|261|132 135 45 49|/Gauss-Kruger zone 23
21453|4214|262|73 79 35 42|/Gauss-Kruger CM 75E
21454|4214|263|77 84 29 48|/Gauss-Kruger CM 81E
21455|4214|264|84 90 27 50|/Gauss-Kruger CM 87E
21456|4214|265|90 97 27 48|/Gauss-Kruger CM 93E
21457|4214|266|96 103 21 44|/Gauss-Kruger CM 99E
21458|4214|267|102 108 21 43|/Gauss-Kruger CM 105E
21459|4214|268|108 114 18 46|/Gauss-Kruger CM 111E
21460|4214|269|114 120 22 52|/Gauss-Kruger CM 117E
21461|4214|270|120 126 26 54|/Gauss-Kruger CM 123E
21462|4214|271|126 132 40 53|/Gauss-Kruger CM 129E
21463|4214|272|132 135 45 49|/Gauss-Kruger CM 135E
21473|4214|262|73 79 35 42|/Gauss-Kruger 13N|old
21474|4214|263|77 84 29 48|/Gauss-Kruger 14N|old
21475|4214|264|84 90 27 50|/Gauss-Kruger 15N|old
21476|4214|265|90 97 27 48|/Gauss-Kruger 16N|old
21477|4214|266|96 103 21 44|/Gauss-Kruger 17N|old
21478|4214|267|102 108 21 43|/Gauss-Kruger 18N|old
21479|4214|268|108 114 18 46|/Gauss-Kruger 19N|old
21480|4214|269|114 120 22 52|/Gauss-Kruger 20N|old
21481|4214|270|120 126 26 54|/Gauss-Kruger 21N|old
21482|4214|271|126 132 40 53|/Gauss-Kruger 22N|old
21483|4214|272|132 135 45 49|/Gauss-Kruger 23N|old
21500|4809|1957|2 7 49 52|/Belge Lambert 50
21780|4801|1958|5 11 45 48|/LV03C
21781|4149|1959|5 11 45 48|/LV03
21782|4149|1960|9 10 47 48|/LV03C-G
21817|4218|19|-180 180 -90 90|/UTM zone 17N|old
21818|4218|20|-78 -72 7 14|/UTM zone 18N
21891|4218|1961|-80 -75 0 11|/Colombia West zone|old
21892|4218|1962|-76 -72 -3 12|/Colombia Bogota zone|old
21893|4218|1963|-73 -69 -5 13|/Colombia East Central zone|old
21894|4218|1964|-70 -66 -3 7|/Colombia East|old
21896|4218|1961|-80 -75 0 11|/Colombia West zone
21897|4218|1962|-76 -72 -3 12|/Colombia Bogota zone
21898|4218|1963|-73 -69 -5 13|/Colombia East Central zone
21899|4218|1964|-70 -66 -3 7|/Colombia East zone
22032|4220|755|8 12 -18 -6|/UTM zone 32S
22033|4220|749|12 18 -18 -5|/UTM zone 33S
22091|4220|1965|10 12 -7 -6|/TM 11.30 SE
22092|4220|1120|8 14 -18 -6|/TM 12 SE
22171|4190|1068|-74 -70 -52 -36|/Argentina 1
22172|4190|63|-71 -67 -55 -24|/Argentina 2
22173|4190|1069|-68 -64 -56 -21|/Argentina 3
22174|4190|1070|-65 -61 -55 -21|/Argentina 4
22175|4190|1071|-62 -58 -40 -23|/Argentina 5
22176|4190|1072|-59 -55 -39 -24|/Argentina 6
22177|4190|1073|-56 -53 -29 -25|/Argentina 7
22181|4694|1068|-74 -70 -52 -36|/Argentina 1
22182|4694|63|-71 -67 -55 -24|/Argentina 2
22183|4694|1069|-68 -64 -56 -21|/Argentina 3
22184|4694|1070|-65 -61 -55 -21|/Argentina 4
22185|4694|1071|-62 -58 -40 -23|/Argentina 5
22186|4694|1072|-59 -55 -39 -24|/Argentina 6
22187|4694|1073|-56 -53 -29 -25|/Argentina 7
22191|4221|1068|-74 -70 -52 -36|/Argentina 1
22192|4221|63|-71 -67 -53 -24|/Argentina 2
22193|4221|1069|-68 -64 -50 -21|/Argentina 3
22194|4221|1070|-65 -61 -44 -21|/Argentina 4
22195|4221|1071|-62 -58 -40 -23|/Argentina 5
22196|4221|1072|-59 -55 -39 -24|/Argentina 6
22197|4221|1073|-56 -53 -29 -25|/Argentina 7
22207|8237|612|-142 -138 52 73|/UTM zone 7N
22208|8237|613|-138 -132 48 80|/UTM zone 8N
22209|8237|614|-132 -126 46 81|/UTM zone 9N
22210|8237|615|-126 -120 48 82|/UTM zone 10N
22211|8237|118|-120 -114 48 84|/UTM zone 11N
22212|8237|117|-114 -108 48 84|/UTM zone 12N
22213|8237|116|-110 -101 49 61|/UTM zone 13N
22214|8237|616|-102 -96 48 84|/UTM zone 14N
22215|8237|17|-96 -90 48 84|/UTM zone 15N
22216|8237|18|-90 -84 46 84|/UTM zone 16N
22217|8237|19|-84 -78 41 84|/UTM zone 17N
22218|8237|20|-78 -72 43 84|/UTM zone 18N
22219|8237|21|-72 -66 40 84|/UTM zone 19N
22220|8237|22|-66 -60 40 84|/UTM zone 20N
22221|8237|23|-60 -54 38 84|/UTM zone 21N
22222|8237|163|-54 -47 39 58|/UTM zone 22N
22234|4222|932|19 24 -27 -17|/UTM zone 34S
22235|4222|933|24 30 -26 -17|/UTM zone 35S
22236|4222|392|21 27 -27 -17|/UTM zone 36S|old
22239|8237|234|-65 -61 45 48|/PEI Stereographic
22240|8237|24|-70 -63 44 49|/NB Stereographic
22243|8237|2|-60 -57 50 53|/SCoPQ zone 3
22244|8237|3|-63 -60 47 53|/SCoPQ zone 4
22245|8237|4|-66 -63 47 61|/SCoPQ zone 5
22246|8237|5|-69 -66 47 59|/SCoPQ zone 6
22247|8237|6|-72 -69 45 62|/SCoPQ zone 7
22248|8237|7|-75 -72 44 63|/SCoPQ zone 8
22249|8237|8|-78 -75 45 63|/SCoPQ zone 9
22250|8237|9|-80 -78 46 63|/SCoPQ zone 10
22262|8237|859|-113 -109 48 60|/Alberta 3TM ref merid 111 W
22263|8237|860|-116 -112 48 60|/Alberta 3TM ref merid 114 W
22264|8237|861|-119 -115 50 60|/Alberta 3TM ref merid 117 W
22265|8237|862|-120 -118 52 60|/Alberta 3TM ref merid 120 W
22275|4222|30|14 15 -24 -22|/Lo15
22277|4222|31|16 18 -34 -28|/Lo17
22279|4222|32|17 20 -35 -28|/Lo19
22281|4222|33|19 23 -35 -24|/Lo21
22283|4222|34|22 25 -35 -25|/Lo23
22285|4222|35|24 27 -35 -24|/Lo25
22287|4222|36|26 28 -34 -22|/Lo27
22289|4222|37|27 31 -34 -22|/Lo29
22291|4222|38|29 33 -32 -22|/Lo31
22293|4222|39|31 33 -29 -26|/Lo33
22300|4816|48|7 12 30 38|/Tunisia Mining Grid
22307|8240|612|-142 -138 52 73|/UTM zone 7N
22308|8240|613|-138 -132 48 80|/UTM zone 8N
22309|8240|614|-132 -126 46 81|/UTM zone 9N
22310|8240|615|-126 -120 48 82|/UTM zone 10N
22311|8240|118|-120 -114 48 84|/UTM zone 11N
22312|8240|117|-114 -108 48 84|/UTM zone 12N
22313|8240|116|-108 -102 48 84|/UTM zone 13N
22314|8240|616|-102 -96 48 84|/UTM zone 14N
22315|8240|17|-96 -90 48 84|/UTM zone 15N
22316|8240|18|-90 -84 46 84|/UTM zone 16N
22317|8240|19|-84 -78 41 84|/UTM zone 17N
22318|8240|20|-78 -72 43 84|/UTM zone 18N
22319|8240|21|-72 -66 40 84|/UTM zone 19N
22320|8240|22|-66 -60 40 84|/UTM zone 20N
22321|8240|23|-60 -54 38 84|/UTM zone 21N
22322|8240|163|-54 -47 39 58|/UTM zone 22N
22332|4223|59|7 14 33 39|/UTM zone 32N
22337|8240|1966|-67 -63 43 47|/MTM NS 1997 zone 5
22338|8240|1967|-63 -59 44 48|/MTM NS 1997 zone 4
22348|8240|7|-75 -74 44 46|/MTM zone 8
22349|8240|8|-78 -75 43 47|/MTM zone 9
22350|8240|9|-81 -77 42 48|/MTM zone 10
22351|8240|10|-84 -81 41 46|/MTM zone 11
22352|8240|11|-83 -79 46 56|/MTM zone 12
22353|8240|12|-86 -82 46 56|/MTM zone 13
22354|8240|13|-89 -85 47 57|/MTM zone 14
22355|8240|14|-92 -88 47 57|/MTM zone 15
22356|8240|15|-95 -91 48 56|/MTM zone 16
22357|8240|16|-96 -94 48 54|/MTM zone 17
22391|4223|1968|8 12 34 38|/Nord Tunisie
22392|4223|1969|7 12 30 35|/Sud Tunisie
22407|8246|612|-142 -138 52 73|/UTM zone 7N
22408|8246|613|-138 -132 48 80|/UTM zone 8N
22409|8246|614|-132 -126 46 81|/UTM zone 9N
22410|8246|615|-126 -120 48 82|/UTM zone 10N
22411|8246|118|-120 -114 48 84|/UTM zone 11N
22412|8246|117|-114 -108 48 84|/UTM zone 12N
22413|8246|116|-108 -102 48 84|/UTM zone 13N
22414|8246|616|-102 -96 48 84|/UTM zone 14N
22415|8246|17|-96 -90 48 84|/UTM zone 15N
22416|8246|18|-90 -84 46 84|/UTM zone 16N
22417|8246|19|-84 -78 41 84|/UTM zone 17N
22418|8246|20|-78 -72 43 84|/UTM zone 18N
22419|8246|21|-72 -66 40 84|/UTM zone 19N
22420|8246|22|-66 -60 40 84|/UTM zone 20N
22421|8246|23|-60 -54 38 84|/UTM zone 21N
22422|8246|163|-54 -47 39 58|/UTM zone 22N
22462|8246|859|-113 -109 48 60|/Alberta 3TM ref merid 111 W
22463|8246|860|-116 -112 48 60|/Alberta 3TM ref merid 114 W
22464|8246|861|-119 -115 50 60|/Alberta 3TM ref merid 117 W
22465|8246|862|-120 -118 52 60|/Alberta 3TM ref merid 120 W
22521|4225|1074|-59 -54 -32 -17|/UTM zone 21S
22522|4225|1077|-54 -48 -34 -15|/UTM zone 22S
22523|4225|934|-48 -42 -26 -15|/UTM zone 23S
22524|4225|1098|-42 -36 -23 -2|/UTM zone 24S
22525|4225|1067|-36 -34 -11 -4|/UTM zone 25S
22607|8252|612|-142 -138 52 73|/UTM zone 7N
22608|8252|613|-138 -132 48 80|/UTM zone 8N
22609|8252|614|-132 -126 46 81|/UTM zone 9N
22610|8252|615|-126 -120 48 82|/UTM zone 10N
22611|8252|118|-120 -114 48 84|/UTM zone 11N
22612|8252|117|-114 -108 48 84|/UTM zone 12N
22613|8252|116|-108 -102 48 84|/UTM zone 13N
22614|8252|616|-102 -96 48 84|/UTM zone 14N
22615|8252|17|-96 -90 48 84|/UTM zone 15N
22616|8252|18|-90 -84 46 84|/UTM zone 16N
22617|8252|19|-84 -78 41 84|/UTM zone 17N
22618|8252|20|-78 -72 43 84|/UTM zone 18N
22619|8252|21|-72 -66 40 84|/UTM zone 19N
22620|8252|22|-66 -60 40 84|/UTM zone 20N
22621|8252|23|-60 -54 38 84|/UTM zone 21N
22622|8252|163|-54 -47 39 58|/UTM zone 22N
22639|8252|234|-65 -61 45 48|/PEI Stereographic
22641|8252|1970|-55 -52 46 50|/MTM zone 1
22642|8252|1971|-58 -54 46 55|/MTM zone 2
22643|8252|2|-60 -57 47 51|/MTM zone 3
22644|8252|3|-63 -60 52 59|/MTM zone 4
22645|8252|4|-66 -63 51 61|/MTM zone 5
22646|8252|5|-68 -66 52 56|/MTM zone 6
22648|8252|7|-75 -74 44 46|/MTM zone 8
22649|8252|8|-78 -75 43 47|/MTM zone 9
22650|8252|9|-81 -77 42 48|/MTM zone 10
22651|8252|10|-84 -81 41 46|/MTM zone 11
22652|8252|11|-83 -79 46 56|/MTM zone 12
22653|8252|12|-86 -82 46 56|/MTM zone 13
22654|8252|13|-89 -85 47 57|/MTM zone 14
22655|8252|14|-92 -88 47 57|/MTM zone 15
22656|8252|15|-95 -91 48 56|/MTM zone 16
22657|8252|16|-96 -94 48 54|/MTM zone 17
22700|4227|48|35 43 32 38|/Levant Zone
22707|8255|612|-142 -138 52 73|/UTM zone 7N
22708|8255|613|-138 -132 48 80|/UTM zone 8N
22709|8255|614|-132 -126 46 81|/UTM zone 9N
22710|8255|615|-126 -120 48 82|/UTM zone 10N
22711|8255|118|-120 -114 48 84|/UTM zone 11N
22712|8255|117|-114 -108 48 84|/UTM zone 12N
22713|8255|116|-108 -102 48 84|/UTM zone 13N
22714|8255|616|-102 -96 48 84|/UTM zone 14N
22715|8255|17|-96 -90 48 84|/UTM zone 15N
22716|8255|18|-90 -84 46 84|/UTM zone 16N
22717|8255|19|-84 -78 41 84|/UTM zone 17N
22718|8255|20|-78 -72 43 84|/UTM zone 18N
22719|8255|21|-72 -66 40 84|/UTM zone 19N
22720|8255|22|-66 -60 40 84|/UTM zone 20N
22721|8255|23|-60 -54 38 84|/UTM zone 21N
22722|8255|163|-54 -47 39 58|/UTM zone 22N
22739|8255|234|-65 -61 45 48|/PEI Stereographic
22762|8255|859|-113 -109 48 60|/Alberta 3TM ref merid 111 W
22763|8255|860|-116 -112 48 60|/Alberta 3TM ref merid 114 W
22764|8255|861|-119 -115 50 60|/Alberta 3TM ref merid 117 W
22765|8255|862|-120 -118 52 60|/Alberta 3TM ref merid 120 W
22770|4227|1972|35 43 32 38|/Syria Lambert
22780|4227|1973|35 43 32 38|/Levant Stereographic
22832|4228|59|8 17 1 14|/UTM zone 32N|old
22991|4229|1974|33 37 21 32|/Blue Belt
22992|4229|756|29 35 21 34|/Red Belt
22993|4229|1975|24 29 28 32|/Purple Belt
22994|4229|1976|24 30 21 29|/Extended Purple Belt
23028|4230|47|-17 -12 48 57|/UTM zone 28N
23029|4230|27|-12 -6 36 63|/UTM zone 29N
23030|4230|26|-6 1 35 81|/UTM zone 30N
23031|4230|550|0 7 38 83|/UTM zone 31N
23032|4230|59|5 13 36 85|/UTM zone 32N
23033|4230|60|12 19 34 85|/UTM zone 33N
23034|4230|61|17 25 33 85|/UTM zone 34N
23035|4230|62|24 31 25 85|/UTM zone 35N
23036|4230|551|30 36 29 85|/UTM zone 36N
23037|4230|552|36 42 29 80|/UTM zone 37N
23038|4230|42|42 45 36 42|/UTM zone 38N
23090|4230|1977|-6 4 51 63|/TM 0 N
23095|4230|1978|2 7 51 56|/TM 5 NE
23239|4232|43|51 54 16 20|/UTM zone 39N
23240|4232|44|54 60 16 27|/UTM zone 40N
23433|4234|60|8 17 1 14|/UTM zone 33N|old
23700|4237|1979|16 23 45 49|/EOV
23830|4755|1980|95 96 2 6|/Indonesia TM-3 zone 46.2
23831|4755|1981|96 99 -2 6|/Indonesia TM-3 zone 47.1
23832|4755|1982|99 102 -4 4|/Indonesia TM-3 zone 47.2
23833|4755|1983|102 105 -6 2|/Indonesia TM-3 zone 48.1
23834|4755|1984|105 108 -8 5|/Indonesia TM-3 zone 48.2
23835|4755|1985|108 111 -9 5|/Indonesia TM-3 zone 49.1
23836|4755|1986|111 114 -9 2|/Indonesia TM-3 zone 49.2
23837|4755|1987|114 118 -10 5|/Indonesia TM-3 zone 50.1
23838|4755|1988|117 120 -11 5|/Indonesia TM-3 zone 50.2
23839|4755|1989|120 123 -11 2|/Indonesia TM-3 zone 51.1
23840|4755|1990|123 126 -11 4|/Indonesia TM-3 zone 51.2
23841|4755|1991|126 129 -9 5|/Indonesia TM-3 zone 52.1
23842|4755|1992|129 132 -9 1|/Indonesia TM-3 zone 52.2
23843|4755|1993|132 135 -8 0|/Indonesia TM-3 zone 53.1
23844|4755|1994|135 138 -9 0|/Indonesia TM-3 zone 53.2
23845|4755|1995|138 142 -10 -1|/Indonesia TM-3 zone 54.1
23846|4238|1787|95 96 2 6|/UTM zone 46N
23847|4238|1788|96 102 0 6|/UTM zone 47N
23848|4238|609|102 108 0 5|/UTM zone 48N
23849|4238|610|108 114 0 5|/UTM zone 49N
23850|4238|1789|114 120 0 5|/UTM zone 50N
23851|4238|571|120 126 0 4|/UTM zone 51N
23852|4238|572|126 131 0 5|/UTM zone 52N
23853|4238|573|-180 180 -90 90|/UTM zone 53N|old
23866|4755|1787|92 96 0 8|/UTM zone 46N
23867|4755|1788|96 102 0 8|/UTM zone 47N
23868|4755|609|102 108 0 7|/UTM zone 48N
23869|4755|610|108 114 0 8|/UTM zone 49N
23870|4755|1789|114 120 0 5|/UTM zone 50N
23871|4755|571|120 126 0 6|/UTM zone 51N
23872|4755|572|126 132 0 7|/UTM zone 52N
23877|4755|1285|96 102 -9 0|/UTM zone 47S
23878|4755|1653|102 109 -11 0|/UTM zone 48S
23879|4755|1654|108 114 -13 0|/UTM zone 49S
23880|4755|355|114 121 -14 0|/UTM zone 50S
23881|4755|1655|120 127 -14 1|/UTM zone 51S
23882|4755|1656|126 132 -10 0|/UTM zone 52S
23883|4755|1657|132 139 -11 0|/UTM zone 53S
23884|4755|1099|138 142 -11 0|/UTM zone 54S
23886|4238|1284|-180 180 -90 90|/UTM zone 46S|old
23887|4238|1285|98 102 -4 0|/UTM zone 47S
23888|4238|1653|102 108 -8 0|/UTM zone 48S
23889|4238|1654|108 114 -9 0|/UTM zone 49S
23890|4238|355|114 120 -11 0|/UTM zone 50S
23891|4238|1655|120 126 -11 0|/UTM zone 51S
23892|4238|1656|126 132 -9 0|/UTM zone 52S
23893|4238|1657|132 138 -9 0|/UTM zone 53S
23894|4238|1099|138 142 -10 -1|/UTM zone 54S
23946|4239|1787|92 97 15 28|/UTM zone 46N
23947|4239|1788|95 103 5 29|/UTM zone 47N
23948|4239|609|102 106 6 19|/UTM zone 48N
24047|4240|1788|97 103 5 21|/UTM zone 47N
24048|4240|609|102 106 6 19|/UTM zone 48N
24100|4241|1996|-79 -76 17 19|/Jamaica (Old Grid)
24200|4242|1997|-79 -76 17 19|/Jamaica National Grid
24305|4144|1998|88 90 21 27|/UTM zone 45N
24306|4144|1787|90 93 20 26|/UTM zone 46N
24311|4145|45|60 67 24 30|/UTM zone 41N
24312|4145|1999|66 73 23 37|/UTM zone 42N
24313|4145|2000|72 78 28 38|/UTM zone 43N
24342|4146|1999|68 73 20 29|/UTM zone 42N
24343|4146|2000|72 79 8 36|/UTM zone 43N
24344|4146|2001|78 85 8 36|/UTM zone 44N
24345|4146|1998|84 91 18 29|/UTM zone 45N
24346|4146|1787|90 97 21 30|/UTM zone 46N
24347|4146|1788|96 98 27 30|/UTM zone 47N
24370|4243|2002|71 78 35 38|/India zone 0
24371|4243|2003|60 82 28 36|/India zone I
24372|4243|2004|61 83 21 29|/India zone IIa
24373|4243|2005|70 88 15 22|/India zone IIIa
24374|4243|2006|73 81 8 16|/India zone IVa
24375|4144|2007|88 93 20 27|/India zone IIb
24376|4145|2008|60 78 28 36|/India zone I
24377|4145|2009|61 72 23 29|/India zone IIa
24378|4146|2010|70 82 28 36|/India zone I
24379|4146|2011|68 83 21 29|/India zone IIa
24380|4146|2012|82 98 21 30|/India zone IIb
24381|4146|2013|70 88 15 22|/India zone IIIa
24382|4243|2014|82 102 21 30|/India zone IIb
24383|4146|2015|73 81 8 16|/India zone IVa
24500|4245|2016|103 105 1 2|/Singapore Grid
24547|4245|1788|99 103 2 7|/UTM zone 47N
24548|4245|609|102 106 1 8|/UTM zone 48N
24571|4245|2017|99 105 1 7|Kertau / R.S.O. Malaya (ch)|old
24600|4246|636|46 49 28 31|KOC Lambert
24718|4247|20|-74 -71 7 12|/UTM zone 18N
24719|4247|21|-72 -66 0 13|/UTM zone 19N
24720|4247|22|-66 -59 0 12|/UTM zone 20N
24817|4248|19|-81 -78 0 2|/UTM zone 17N
24818|4248|20|-78 -71 0 12|/UTM zone 18N
24819|4248|21|-72 -66 0 13|/UTM zone 19N
24820|4248|22|-66 -59 0 12|/UTM zone 20N
24821|4248|23|-60 -56 1 9|/UTM zone 21N
24877|4248|1119|-82 -78 -11 0|/UTM zone 17S
24878|4248|1075|-78 -71 -44 0|/UTM zone 18S
24879|4248|64|-72 -66 -44 -2|/UTM zone 19S
24880|4248|242|-66 -60 -23 -9|/UTM zone 20S
24881|4248|1074|-60 -57 -21 -16|/UTM zone 21S
24882|4248|1077|-52 -48 -2 6|/UTM zone 22S
24891|4248|2018|-82 -79 -9 -3|/Peru west zone
24892|4248|2019|-79 -73 -17 0|/Peru central zone
24893|4248|2020|-73 -68 -19 -2|/Peru east zone
25000|4250|2021|-4 3 1 12|/Ghana Metre Grid
25231|4252|550|-1 3 2 12|/UTM zone 31N
25391|4253|591|116 118 7 10|/Philippines zone I
25392|4253|592|118 121 8 12|/Philippines zone II
25393|4253|593|119 123 4 20|/Philippines zone III
25394|4253|594|121 125 6 19|/Philippines zone IV
25395|4253|595|123 127 5 15|/Philippines zone V
25700|4804|502|118 121 -7 -1|/NEIEZ|old
25828|4258|47|-17 -11 34 73|/UTM zone 28N
25829|4258|27|-12 -6 34 75|/UTM zone 29N
25830|4258|26|-6 1 35 81|/UTM zone 30N
25831|4258|550|0 7 37 83|/UTM zone 31N
25832|4258|59|6 13 38 85|/UTM zone 32N
25833|4258|60|12 19 46 85|/UTM zone 33N
25834|4258|61|17 25 58 85|/UTM zone 34N
25835|4258|62|24 31 59 85|/UTM zone 35N
25836|4258|551|30 37 61 85|/UTM zone 36N
25837|4258|552|36 39 72 80|/UTM zone 37N
25838|4258|42|42 48 37 42|/UTM zone 38N|old
25884|4258|77|19 29 53 60|/TM Baltic93
25932|4259|755|10 13 -7 -5|/UTM zone 32S
26191|4261|2022|-10 -1 31 36|/Nord Maroc
26192|4261|2023|-14 -3 27 32|/Sud Maroc
26193|4261|2024|-17 -8 21 28|/Sahara|old
26194|4261|2025|-16 -8 24 28|/Sahara Nord
26195|4261|2026|-18 -12 20 25|/Sahara Sud
26237|4262|552|36 44 12 19|/UTM zone 37N
26331|4263|550|2 6 1 7|/UTM zone 31N
26332|4263|59|6 8 2 4|/UTM zone 32N
26391|4263|2027|2 7 3 14|/Nigeria West Belt
26392|4263|2028|6 11 3 14|/Nigeria Mid Belt
26393|4263|2029|10 15 6 14|/Nigeria East Belt
26432|4264|755|10 14 -7 -4|/UTM zone 32S|old
26591|4806|524|5 12 36 48|/Italy zone 1|old
26592|4806|525|12 19 34 48|/Italy zone 2|old
26632|4266|59|9 12 0 3|/UTM zone 32N
26692|4266|755|7 13 -7 3|/UTM zone 32S
26701|4267|838|-180 -173 47 64|/UTM zone 1N
26702|4267|839|-174 -167 48 74|/UTM zone 2N
26703|4267|840|-168 -161 49 75|/UTM zone 3N
26704|4267|841|-162 -155 50 75|/UTM zone 4N
26705|4267|842|-156 -149 52 75|/UTM zone 5N
26706|4267|843|-150 -143 54 75|/UTM zone 6N
26707|4267|612|-144 -138 53 74|/UTM zone 7N
26708|4267|613|-138 -132 52 74|/UTM zone 8N
26709|4267|614|-132 -126 49 73|/UTM zone 9N
26710|4267|615|-126 -119 34 78|/UTM zone 10N
26711|4267|118|-120 -114 26 79|/UTM zone 11N
26712|4267|117|-114 -108 18 79|/UTM zone 12N
26713|4267|116|-108 -102 17 80|/UTM zone 13N
26714|4267|616|-102 -96 15 81|/UTM zone 14N
26715|4267|17|-96 -90 13 82|/UTM zone 15N
26716|4267|18|-91 -84 9 83|/UTM zone 16N
26717|4267|19|-84 -78 7 84|/UTM zone 17N
26718|4267|20|-78 -72 18 84|/UTM zone 18N
26719|4267|21|-72 -66 33 84|/UTM zone 19N
26720|4267|22|-66 -59 38 83|/UTM zone 20N
26721|4267|23|-60 -54 40 69|/UTM zone 21N
26722|4267|163|-54 -47 39 58|/UTM zone 22N
26729|4267|2030|-87 -84 30 35|/Alabama East
26730|4267|2031|-89 -86 30 36|/Alabama West
26731|4267|2032|-141 -129 54 61|/Alaska zone 1
26732|4267|2033|-145 -140 59 71|/Alaska zone 2
26733|4267|2034|-148 -144 59 71|/Alaska zone 3
26734|4267|2035|-153 -147 59 71|/Alaska zone 4
26735|4267|2036|-156 -151 55 72|/Alaska zone 5
26736|4267|2037|-160 -155 54 72|/Alaska zone 6
26737|4267|2038|-165 -160 54 71|/Alaska zone 7
26738|4267|2039|-169 -164 54 70|/Alaska zone 8
26739|4267|2040|-174 -168 56 66|/Alaska zone 9
26740|4267|2041|172 -164 51 55|/Alaska zone 10
26741|4267|2042|-125 -119 39 43|/California zone I
26742|4267|2043|-125 -119 38 41|/California zone II
26743|4267|2044|-124 -117 36 39|/California zone III
26744|4267|2045|-123 -115 35 38|/California zone IV
26745|4267|2046|-122 -114 32 36|/California zone V
26746|4267|2047|-119 -114 32 35|/California zone VI
26747|4267|2048|-119 -117 33 35|/California zone VII|old
26748|4267|2049|-112 -109 31 38|/Arizona East
26749|4267|2050|-114 -110 31 38|/Arizona Central
26750|4267|2051|-115 -112 32 37|/Arizona West
26751|4267|2052|-95 -89 34 37|/Arkansas North
26752|4267|2053|-95 -90 33 36|/Arkansas South
26753|4267|2054|-110 -102 39 42|/Colorado North
26754|4267|2055|-110 -102 38 41|/Colorado Central
26755|4267|2056|-110 -102 36 39|/Colorado South
26756|4267|2057|-74 -71 40 43|/Connecticut
26757|4267|2058|-76 -74 38 40|/Delaware
26758|4267|2059|-83 -79 24 31|/Florida East
26759|4267|2060|-84 -81 26 30|/Florida West
26760|4267|2061|-88 -82 29 32|/Florida North
26766|4267|2062|-84 -80 30 35|/Georgia East
26767|4267|2063|-86 -82 30 36|/Georgia West
26768|4267|2064|-114 -111 41 45|/Idaho East
26769|4267|2065|-116 -112 41 46|/Idaho Central
26770|4267|2066|-118 -114 41 50|/Idaho West
26771|4267|2067|-90 -87 37 43|/Illinois East
26772|4267|2068|-92 -88 36 43|/Illinois West
26773|4267|2069|-87 -84 37 42|/Indiana East
26774|4267|2070|-89 -86 37 42|/Indiana West
26775|4267|2071|-97 -90 41 44|/Iowa North
26776|4267|2072|-97 -90 40 43|/Iowa South
26777|4267|2073|-103 -94 38 41|/Kansas North
26778|4267|2074|-103 -94 36 39|/Kansas South
26779|4267|2075|-86 -82 37 40|/Kentucky North
26780|4267|2076|-90 -81 36 39|/Kentucky South
26781|4267|2077|-95 -90 30 34|/Louisiana North
26782|4267|2078|-94 -87 27 32|/Louisiana South
26783|4267|2079|-71 -66 43 48|/Maine East
26784|4267|2080|-72 -69 43 47|/Maine West
26785|4267|2081|-80 -74 37 40|/Maryland
26786|4267|2082|-74 -69 41 43|/Massachusetts Mainland
26787|4267|2083|-71 -69 41 42|/Massachusetts Island
26791|4267|2084|-98 -89 46 50|/Minnesota North
26792|4267|2085|-97 -92 45 48|/Minnesota Central
26793|4267|2086|-97 -91 43 46|/Minnesota South
26794|4267|2087|-90 -88 30 36|/Mississippi East
26795|4267|2088|-92 -89 31 36|/Mississippi West
26796|4267|2089|-92 -89 35 41|/Missouri East
26797|4267|2090|-94 -91 36 41|/Missouri Central
26798|4267|2091|-96 -93 36 41|/Missouri West
26799|4267|2092|-119 -117 33 35|/California zone VII
26801|4268|1107|-85 -82 41 47|NAD Michigan / Michigan East|old
26802|4268|1108|-88 -84 41 47|NAD Michigan / Michigan Old Central|old
26803|4268|1109|-91 -83 45 49|NAD Michigan / Michigan West|old
26811|4268|2093|-91 -83 45 49|NAD Michigan / Michigan North|old
26812|4268|2094|-88 -82 43 46|NAD Michigan / Michigan Central|old
26813|4268|2095|-88 -82 41 45|NAD Michigan / Michigan South|old
26814|4269|436|-71 -66 43 48|/Maine East (ftUS)|old
26815|4269|437|-72 -69 43 47|/Maine West (ftUS)|old
26819|4269|2096|-98 -89 46 50|/Minnesota North (ftUS)|old
26820|4269|2097|-97 -92 45 48|/Minnesota Central (ftUS)|old
26821|4269|2098|-97 -91 43 46|/Minnesota South (ftUS)|old
26822|4269|2099|-105 -95 39 44|/Nebraska (ftUS)|old
26823|4269|2100|-82 -77 38 41|/West Virginia North (ftUS)|old
26824|4269|2101|-83 -79 37 40|/West Virginia South (ftUS)|old
26825|4152|436|-71 -66 43 48|/Maine East (ftUS)|old
26826|4152|437|-72 -69 43 47|/Maine West (ftUS)|old
26830|4152|2096|-98 -89 46 50|/Minnesota North (ftUS)|old
26831|4152|2097|-97 -92 45 48|/Minnesota Central (ftUS)|old
26832|4152|2098|-97 -91 43 46|/Minnesota South (ftUS)|old
26833|4152|2099|-105 -95 39 44|/Nebraska (ftUS)|old
26834|4152|2100|-82 -77 38 41|/West Virginia North (ftUS)|old
26835|4152|2101|-83 -79 37 40|/West Virginia South (ftUS)|old
26836|4759|436|-71 -66 43 48|/Maine East (ftUS)|old
26837|4759|437|-72 -69 43 47|/Maine West (ftUS)|old
26841|4759|2096|-98 -89 46 50|/Minnesota North (ftUS)|old
26842|4759|2097|-97 -92 45 48|/Minnesota Central (ftUS)|old
26843|4759|2098|-97 -91 43 46|/Minnesota South (ftUS)|old
26844|4759|2099|-105 -95 39 44|/Nebraska (ftUS)|old
26845|4759|2100|-82 -77 38 41|/West Virginia North (ftUS)|old
26846|4759|2101|-83 -79 37 40|/West Virginia South (ftUS)|old
26847|4269|1267|-71 -66 43 48|/Maine East (ftUS)
26848|4269|1268|-72 -69 43 47|/Maine West (ftUS)
26849|4269|1270|-98 -89 46 50|/Minnesota North (ftUS)
26850|4269|1269|-97 -92 45 48|/Minnesota Central (ftUS)
26851|4269|1271|-97 -91 43 46|/Minnesota South (ftUS)
26852|4269|1272|-105 -95 39 44|/Nebraska (ftUS)
26853|4269|1273|-82 -77 38 41|/West Virginia North (ftUS)
26854|4269|1274|-83 -79 37 40|/West Virginia South (ftUS)
26855|4152|1267|-71 -66 43 48|/Maine East (ftUS)
26856|4152|1268|-72 -69 43 47|/Maine West (ftUS)
26857|4152|1270|-98 -89 46 50|/Minnesota North (ftUS)
26858|4152|1269|-97 -92 45 48|/Minnesota Central (ftUS)
26859|4152|1271|-97 -91 43 46|/Minnesota South (ftUS)
26860|4152|1272|-105 -95 39 44|/Nebraska (ftUS)
26861|4152|1273|-82 -77 38 41|/West Virginia North (ftUS)
26862|4152|1274|-83 -79 37 40|/West Virginia South (ftUS)
26863|4759|1267|-71 -66 43 48|/Maine East (ftUS)
26864|4759|1268|-72 -69 43 47|/Maine West (ftUS)
26865|4759|1270|-98 -89 46 50|/Minnesota North (ftUS)
26866|4759|1269|-97 -92 45 48|/Minnesota Central (ftUS)
26867|4759|1271|-97 -91 43 46|/Minnesota South (ftUS)
26868|4759|1272|-105 -95 39 44|/Nebraska (ftUS)
26869|4759|1273|-82 -77 38 41|/West Virginia North (ftUS)
26870|4759|1274|-83 -79 37 40|/West Virginia South (ftUS)
26891|4617|10|-84 -81 41 46|/MTM zone 11
26892|4617|11|-83 -79 46 56|/MTM zone 12
26893|4617|12|-86 -82 46 56|/MTM zone 13
26894|4617|13|-89 -85 47 57|/MTM zone 14
26895|4617|14|-92 -88 47 57|/MTM zone 15
26896|4617|15|-95 -91 48 56|/MTM zone 16
26897|4617|16|-96 -94 48 54|/MTM zone 17
26898|4617|1970|-55 -52 46 50|/MTM zone 1
26899|4617|1971|-58 -54 46 55|/MTM zone 2
26901|4269|838|-180 -173 47 64|/UTM zone 1N
26902|4269|839|-174 -167 48 74|/UTM zone 2N
26903|4269|840|-168 -161 49 75|/UTM zone 3N
26904|4269|841|-162 -155 15 75|/UTM zone 4N
26905|4269|842|-156 -149 15 75|/UTM zone 5N
26906|4269|843|-150 -143 54 75|/UTM zone 6N
26907|4269|612|-144 -137 52 74|/UTM zone 7N
26908|4269|613|-138 -132 48 80|/UTM zone 8N
26909|4269|614|-132 -126 35 81|/UTM zone 9N
26910|4269|615|-126 -119 30 82|/UTM zone 10N
26911|4269|118|-120 -114 30 84|/UTM zone 11N
26912|4269|117|-114 -108 31 84|/UTM zone 12N
26913|4269|116|-108 -102 28 84|/UTM zone 13N
26914|4269|616|-102 -96 25 84|/UTM zone 14N
26915|4269|17|-96 -90 25 84|/UTM zone 15N
26916|4269|18|-90 -84 23 84|/UTM zone 16N
26917|4269|19|-84 -78 23 84|/UTM zone 17N
26918|4269|20|-78 -72 28 84|/UTM zone 18N
26919|4269|21|-72 -66 14 84|/UTM zone 19N
26920|4269|22|-66 -60 15 84|/UTM zone 20N
26921|4269|23|-60 -54 38 84|/UTM zone 21N
26922|4269|163|-54 -47 39 58|/UTM zone 22N
26923|4269|164|-48 -42 39 55|/UTM zone 23N
26929|4269|394|-87 -84 30 35|/Alabama East
26930|4269|395|-89 -86 30 36|/Alabama West
26931|4269|811|-141 -129 54 61|/Alaska zone 1
26932|4269|812|-145 -140 59 71|/Alaska zone 2
26933|4269|813|-148 -144 59 71|/Alaska zone 3
26934|4269|814|-153 -147 59 71|/Alaska zone 4
26935|4269|815|-156 -151 55 72|/Alaska zone 5
26936|4269|816|-160 -155 54 72|/Alaska zone 6
26937|4269|817|-165 -160 54 71|/Alaska zone 7
26938|4269|818|-169 -164 54 70|/Alaska zone 8
26939|4269|819|-174 -168 56 66|/Alaska zone 9
26940|4269|820|172 -164 51 55|/Alaska zone 10
26941|4269|401|-125 -119 39 43|/California zone 1
26942|4269|402|-125 -119 38 41|/California zone 2
26943|4269|403|-124 -117 36 39|/California zone 3
26944|4269|404|-123 -115 35 38|/California zone 4
26945|4269|405|-122 -114 32 36|/California zone 5
26946|4269|406|-119 -114 32 35|/California zone 6
26948|4269|396|-112 -109 31 38|/Arizona East
26949|4269|397|-114 -110 31 38|/Arizona Central
26950|4269|398|-115 -112 32 37|/Arizona West
26951|4269|399|-95 -89 34 37|/Arkansas North
26952|4269|400|-95 -90 33 36|/Arkansas South
26953|4269|407|-110 -102 39 42|/Colorado North
26954|4269|408|-110 -102 38 41|/Colorado Central
26955|4269|409|-110 -102 36 39|/Colorado South
26956|4269|410|-74 -71 40 43|/Connecticut
26957|4269|411|-76 -74 38 40|/Delaware
26958|4269|412|-83 -79 24 31|/Florida East
26959|4269|413|-84 -81 26 30|/Florida West
26960|4269|414|-88 -82 29 32|/Florida North
26961|4269|417|-157 -154 18 21|/Hawaii zone 1
26962|4269|418|-158 -155 20 22|/Hawaii zone 2
26963|4269|419|-159 -157 21 22|/Hawaii zone 3
26964|4269|420|-160 -159 21 23|/Hawaii zone 4
26965|4269|421|-161 -159 21 23|/Hawaii zone 5
26966|4269|415|-84 -80 30 35|/Georgia East
26967|4269|416|-86 -82 30 36|/Georgia West
26968|4269|422|-114 -111 41 45|/Idaho East
26969|4269|423|-116 -112 41 46|/Idaho Central
26970|4269|424|-118 -114 41 50|/Idaho West
26971|4269|425|-90 -87 37 43|/Illinois East
26972|4269|426|-92 -88 36 43|/Illinois West
26973|4269|427|-87 -84 37 42|/Indiana East
26974|4269|428|-89 -86 37 42|/Indiana West
26975|4269|429|-97 -90 41 44|/Iowa North
26976|4269|430|-97 -90 40 43|/Iowa South
26977|4269|431|-103 -94 38 41|/Kansas North
26978|4269|432|-103 -94 36 39|/Kansas South
26979|4269|2102|-86 -82 37 40|/Kentucky North|old
26980|4269|433|-90 -81 36 39|/Kentucky South
26981|4269|434|-95 -90 30 34|/Louisiana North
26982|4269|435|-94 -88 28 32|/Louisiana South
26983|4269|436|-71 -66 43 48|/Maine East
26984|4269|437|-72 -69 43 47|/Maine West
26985|4269|438|-80 -74 37 40|/Maryland
26986|4269|439|-74 -69 41 43|/Massachusetts Mainland
26987|4269|440|-71 -69 41 42|/Massachusetts Island
26988|4269|441|-91 -83 45 49|/Michigan North
26989|4269|442|-88 -82 43 46|/Michigan Central
26990|4269|443|-88 -82 41 45|/Michigan South
26991|4269|444|-98 -89 46 50|/Minnesota North
26992|4269|445|-97 -92 45 48|/Minnesota Central
26993|4269|446|-97 -91 43 46|/Minnesota South
26994|4269|447|-90 -88 30 36|/Mississippi East
26995|4269|448|-92 -89 31 36|/Mississippi West
26996|4269|449|-92 -89 35 41|/Missouri East
26997|4269|450|-94 -91 36 41|/Missouri Central
26998|4269|451|-96 -93 36 41|/Missouri West
27037|4270|552|38 42 31 37|/UTM zone 37N|old
27038|4270|42|42 48 28 38|/UTM zone 38N|old
27039|4270|43|50 55 22 28|/UTM zone 39N
27040|4270|44|54 58 22 27|/UTM zone 40N
27120|4271|22|-61 -60 11 12|/UTM zone 20N
27200|4272|2103|166 179 -48 -34|/New Zealand Map Grid
27205|4272|2104|171 177 -40 -34|/Mount Eden Circuit
27206|4272|2105|175 178 -40 -37|/Bay of Plenty Circuit
27207|4272|2106|176 179 -40 -37|/Poverty Bay Circuit
27208|4272|2107|175 179 -41 -38|/Hawkes Bay Circuit
27209|4272|2108|173 176 -40 -38|/Taranaki Circuit
27210|4272|2109|174 177 -40 -38|/Tuhirangi Circuit
27211|4272|2110|174 177 -41 -39|/Wanganui Circuit
27212|4272|2111|175 177 -42 -40|/Wairarapa Circuit
27213|4272|2112|174 176 -42 -40|/Wellington Circuit
27214|4272|2113|172 174 -42 -40|/Collingwood Circuit
27215|4272|2114|172 175 -43 -40|/Nelson Circuit
27216|4272|2115|171 173 -42 -40|/Karamea Circuit
27217|4272|2116|171 173 -43 -41|/Buller Circuit
27218|4272|2117|171 173 -43 -41|/Grey Circuit
27219|4272|2118|171 174 -43 -42|/Amuri Circuit
27220|4272|2119|172 175 -43 -40|/Marlborough Circuit
27221|4272|2120|170 172 -44 -42|/Hokitika Circuit
27222|4272|2121|169 171 -44 -43|/Okarito Circuit
27223|4272|2122|168 171 -45 -43|/Jacksons Bay Circuit
27224|4272|2123|171 174 -44 -42|/Mount Pleasant Circuit
27225|4272|2124|170 173 -45 -43|/Gawler Circuit
27226|4272|2125|169 172 -45 -43|/Timaru Circuit
27227|4272|2126|168 171 -46 -43|/Lindis Peak Circuit
27228|4272|2127|167 170 -46 -44|/Mount Nicholas Circuit
27229|4272|2128|166 169 -47 -44|/Mount York Circuit
27230|4272|2129|169 172 -46 -44|/Observation Point Circuit
27231|4272|2130|168 171 -47 -45|/North Taieri Circuit
27232|4272|2131|167 169 -48 -45|/Bluff Circuit
27258|4272|110|165 168 -48 -42|/UTM zone 58S
27259|4272|111|168 174 -48 -33|/UTM zone 59S
27260|4272|112|174 180 -45 -34|/UTM zone 60S
27291|4272|2132|171 179 -42 -34|/North Island Grid
27292|4272|2133|166 175 -48 -40|/South Island Grid
27391|4817|2134|4 8 57 64|/NGO zone I
27392|4817|2135|7 10 57 64|/NGO zone II
27393|4817|2136|9 12 58 66|/NGO zone III
27394|4817|2137|11 16 59 70|/NGO zone IV
27395|4817|2138|15 19 66 71|/NGO zone V
27396|4817|2139|18 23 68 71|/NGO zone VI
27397|4817|2140|22 27 68 72|/NGO zone VII
27398|4817|2141|26 32 69 72|/NGO zone VIII
27429|4274|27|-10 -6 36 43|/UTM zone 29N
27492|4274|2142|-10 -6 36 43|/Modified Portuguese Grid|old
27493|4274|2142|-10 -6 36 43|/Modified Portuguese Grid
27500|4901|2143|6 9 47 50|/Nord de Guerre
27561|4807|2144|-5 9 48 52|/Lambert Nord France
27562|4807|2145|-5 8 45 49|/Lambert Centre France
27563|4807|2146|-2 8 42 46|/Lambert Sud France
27564|4807|2147|8 10 41 44|/Lambert Corse
27571|4807|2148|-5 9 48 52|/Lambert zone I
27572|4807|2149|-5 9 42 52|/Lambert zone II
27573|4807|2150|-2 8 42 46|/Lambert zone III
27574|4807|2151|8 10 41 44|/Lambert zone IV
27581|4807|2148|-5 9 48 52|/France I|old
27582|4807|2149|-5 9 42 52|/France II|old
27583|4807|2150|-2 8 42 46|/France III|old
27584|4807|2151|8 10 41 44|/France IV|old
27591|4807|2144|-5 9 48 52|/Nord France|old
27592|4807|2145|-5 8 45 49|/Centre France|old
27593|4807|2146|-2 8 42 46|/Sud France|old
27594|4807|2147|8 10 41 44|/Corse|old
27700|4277|2152|-9 3 49 62|/British National Grid
28191|4281|2153|34 40 29 34|/Palestine Grid
28192|4281|2154|34 40 29 34|/Palestine Belt
28193|4281|2155|34 36 29 34|/Israeli CS Grid
28232|4282|755|8 19 -7 4|/UTM zone 32S
28348|4283|1653|102 109 -35 -8|/MGA zone 48
28349|4283|1654|108 115 -38 -10|/MGA zone 49
28350|4283|355|114 121 -39 -12|/MGA zone 50
28351|4283|1655|120 127 -39 -10|/MGA zone 51
28352|4283|1656|125 132 -38 -9|/MGA zone 52
28353|4283|1657|132 139 -41 -8|/MGA zone 53
28354|4283|1099|138 145 -49 -9|/MGA zone 54
28355|4283|1100|144 151 -51 -9|/MGA zone 55
28356|4283|1101|150 156 -59 -13|/MGA zone 56
28357|4283|622|156 163 -61 -14|/MGA zone 57
28358|4283|110|162 168 -60 -25|/MGA zone 58
28402|4284|879|9 12 50 55|/Gauss-Kruger zone 2|old
28403|4284|745|12 18 45 55|/Gauss-Kruger zone 3|old
28404|4284|150|19 24 47 60|/Gauss-Kruger zone 4
28405|4284|746|24 31 45 70|/Gauss-Kruger zone 5
28406|4284|1102|30 36 44 71|/Gauss-Kruger zone 6
28407|4284|1103|36 42 41 70|/Gauss-Kruger zone 7
28408|4284|69|42 49 38 81|/Gauss-Kruger zone 8
28409|4284|70|48 54 37 82|/Gauss-Kruger zone 9
28410|4284|1825|54 60 37 82|/Gauss-Kruger zone 10
28411|4284|1826|60 66 35 82|/Gauss-Kruger zone 11
28412|4284|1827|66 72 36 78|/Gauss-Kruger zone 12
28413|4284|253|72 78 36 80|/Gauss-Kruger zone 13
28414|4284|254|78 85 41 82|/Gauss-Kruger zone 14
28415|4284|255|84 90 46 82|/Gauss-Kruger zone 15
28416|4284|256|90 96 49 82|/Gauss-Kruger zone 16
28417|4284|257|96 102 49 82|/Gauss-Kruger zone 17
28418|4284|28|102 108 49 80|/Gauss-Kruger zone 18
28419|4284|29|108 114 49 77|/Gauss-Kruger zone 19
28420|4284|258|114 120 49 76|/Gauss-Kruger zone 20
28421|4284|259|120 126 51 74|/Gauss-Kruger zone 21
28422|4284|260|126 132 42 74|/Gauss-Kruger zone 22
28423|4284|261|132 138 42 77|/Gauss-Kruger zone 23
28424|4284|1828|138 144 45 77|/Gauss-Kruger zone 24
28425|4284|1829|144 150 43 77|/Gauss-Kruger zone 25
28426|4284|1830|150 156 45 77|/Gauss-Kruger zone 26
28427|4284|1831|156 162 50 78|/Gauss-Kruger zone 27
28428|4284|1832|162 168 54 71|/Gauss-Kruger zone 28
28429|4284|1833|168 174 54 71|/Gauss-Kruger zone 29
28430|4284|1834|174 180 61 72|/Gauss-Kruger zone 30
28431|4284|1835|-180 -174 64 72|/Gauss-Kruger zone 31
28432|4284|1836|-174 -168 64 68|/Gauss-Kruger zone 32
28462|4284|342|9 12 50 55|/Gauss-Kruger 2N|old
28463|4284|343|12 18 45 55|/Gauss-Kruger 3N|old
28464|4284|328|19 24 47 60|/Gauss-Kruger 4N|old
28465|4284|245|24 31 45 70|/Gauss-Kruger 5N|old
28466|4284|247|30 36 44 71|/Gauss-Kruger 6N|old
28467|4284|249|36 42 41 70|/Gauss-Kruger 7N|old
28468|4284|251|42 49 38 81|/Gauss-Kruger 8N|old
28469|4284|329|48 54 37 82|/Gauss-Kruger 9N|old
28470|4284|330|54 60 37 82|/Gauss-Kruger 10N|old
28471|4284|331|60 66 35 82|/Gauss-Kruger 11N|old
28472|4284|332|66 72 36 78|/Gauss-Kruger 12N|old
28473|4284|262|72 78 36 80|/Gauss-Kruger 13N|old
28474|4284|263|78 85 41 82|/Gauss-Kruger 14N|old
28475|4284|264|84 90 46 82|/Gauss-Kruger 15N|old
28476|4284|265|90 96 49 82|/Gauss-Kruger 16N|old
28477|4284|266|96 102 49 82|/Gauss-Kruger 17N|old
28478|4284|267|102 108 49 80|/Gauss-Kruger 18N|old
28479|4284|268|108 114 49 77|/Gauss-Kruger 19N|old
28480|4284|269|114 120 49 76|/Gauss-Kruger 20N|old
28481|4284|270|120 126 51 74|/Gauss-Kruger 21N|old
28482|4284|271|126 132 42 74|/Gauss-Kruger 22N|old
28483|4284|272|132 138 42 77|/Gauss-Kruger 23N|old
28484|4284|333|138 144 45 77|/Gauss-Kruger 24N|old
28485|4284|334|144 150 43 77|/Gauss-Kruger 25N|old
28486|4284|335|150 156 45 77|/Gauss-Kruger 26N|old
28487|4284|336|156 162 50 78|/Gauss-Kruger 27N|old
28488|4284|337|162 168 54 71|/Gauss-Kruger 28N|old
28489|4284|338|168 174 54 71|/Gauss-Kruger 29N|old
28490|4284|339|174 180 61 72|/Gauss-Kruger 30N|old
28491|4284|340|-180 -174 64 72|/Gauss-Kruger 31N|old
28492|4284|341|-174 -168 64 68|/Gauss-Kruger 32N|old
28600|4285|501|50 52 24 27|/Qatar National Grid
28991|4289|2156|3 8 50 54|/RD Old
28992|4289|2157|3 8 50 54|/RD New
29100|4291|1097|-75 -25 -36 8|/Brazil Polyconic|old
29101|4618|1097|-75 -25 -36 8|/Brazil Polyconic
29118|4291|20|-180 180 -90 90|/UTM zone 18N|old
29119|4291|21|-180 180 -90 90|/UTM zone 19N|old
29120|4291|22|-180 180 -90 90|/UTM zone 20N|old
29121|4291|23|-180 180 -90 90|/UTM zone 21N|old
29122|4291|163|-54 -46 1 6|/UTM zone 22N|old
29168|4618|20|-78 -72 0 13|/UTM zone 18N
29169|4618|21|-72 -66 0 13|/UTM zone 19N
29170|4618|22|-66 -59 0 12|/UTM zone 20N
29171|4618|23|-60 -54 1 9|/UTM zone 21N
29172|4618|163|-54 -46 1 6|/UTM zone 22N
29177|4291|1119|-180 180 -90 90|/UTM zone 17S|old
29178|4291|1075|-180 180 -90 90|/UTM zone 18S|old
29179|4291|64|-180 180 -90 90|/UTM zone 19S|old
29180|4291|242|-180 180 -90 90|/UTM zone 20S|old
29181|4291|1074|-60 -53 -39 5|/UTM zone 21S|old
29182|4291|1077|-54 -47 -36 8|/UTM zone 22S|old
29183|4291|934|-48 -42 -27 0|/UTM zone 23S|old
29184|4291|1098|-42 -36 -23 -2|/UTM zone 24S|old
29185|4291|1067|-36 -30 -11 -5|/UTM zone 25S|old
29187|4618|1119|-82 -78 -11 0|/UTM zone 17S
29188|4618|1075|-78 -71 -45 0|/UTM zone 18S
29189|4618|64|-72 -65 -45 3|/UTM zone 19S
29190|4618|242|-66 -59 -45 6|/UTM zone 20S
29191|4618|1074|-60 -53 -39 5|/UTM zone 21S
29192|4618|1077|-54 -47 -36 8|/UTM zone 22S
29193|4618|934|-48 -42 -34 6|/UTM zone 23S
29194|4618|1098|-42 -36 -27 1|/UTM zone 24S
29195|4618|1067|-36 -29 -24 5|/UTM zone 25S
29220|4292|242|-62 -59 -53 -50|/UTM zone 20S
29221|4292|1074|-60 -57 -53 -51|/UTM zone 21S
29333|4293|749|8 17 -31 -17|/UTM zone 33S
29371|4293|2158|11 12 -19 -17|/Lo22/11
29373|4293|2159|12 15 -22 -16|/Lo22/13
29375|4293|2160|14 16 -29 -17|/Lo22/15
29377|4293|2161|15 19 -29 -17|/Lo22/17
29379|4293|2162|18 20 -29 -17|/Lo22/19
29381|4293|2163|19 22 -23 -17|/Lo22/21
29383|4293|2164|21 24 -19 -17|/Lo22/23
29385|4293|2165|24 26 -19 -17|/Lo22/25
29635|4296|62|-180 180 -90 90|/UTM zone 35N|old
29636|4296|551|-180 180 -90 90|/UTM zone 36N|old
29700|4810|2166|43 51 -26 -11|/Laborde Grid|old
29701|4810|48|43 51 -26 -11|/Laborde Grid
29702|4810|2166|43 51 -26 -11|/Laborde Grid approximation
29738|4297|518|42 48 -27 -13|/UTM zone 38S
29739|4297|1112|48 52 -25 -11|/UTM zone 39S
29849|4298|610|109 114 0 8|/UTM zone 49N
29850|4298|1789|114 120 1 8|/UTM zone 50N
29871|4298|2167|109 120 0 8|/RSO Borneo (ch)
29872|4298|2168|109 120 0 8|/RSO Borneo (ftSe)
29873|4298|2169|109 120 0 8|/RSO Borneo (m)
29874|4298|2170|109 116 0 6|/RSO Sarawak LSD (m)
29900|4299|2171|-11 -5 51 56|/Irish National Grid|old
29901|4188|2172|-9 -5 53 56|/Irish National Grid
29902|4299|2171|-11 -5 51 56|/Irish Grid
29903|4300|2171|-11 -5 51 56|/Irish Grid
30161|4301|309|128 131 26 35|/Japan Plane Rectangular CS I
30162|4301|310|129 133 30 34|/Japan Plane Rectangular CS II
30163|4301|311|130 134 33 37|/Japan Plane Rectangular CS III
30164|4301|312|131 135 32 35|/Japan Plane Rectangular CS IV
30165|4301|313|133 136 34 36|/Japan Plane Rectangular CS V
30166|4301|314|134 137 33 37|/Japan Plane Rectangular CS VI
30167|4301|315|136 138 34 38|/Japan Plane Rectangular CS VII
30168|4301|316|137 140 34 39|/Japan Plane Rectangular CS VIII
30169|4301|317|138 142 29 38|/Japan Plane Rectangular CS IX
30170|4301|318|139 143 37 42|/Japan Plane Rectangular CS X
30171|4301|319|139 142 41 44|/Japan Plane Rectangular CS XI
30172|4301|320|140 144 42 46|/Japan Plane Rectangular CS XII
30173|4301|321|142 146 41 45|/Japan Plane Rectangular CS XIII
30174|4301|322|141 143 24 28|/Japan Plane Rectangular CS XIV
30175|4301|323|126 129 26 27|/Japan Plane Rectangular CS XV
30176|4301|324|122 126 23 25|/Japan Plane Rectangular CS XVI
30177|4301|325|131 132 24 27|/Japan Plane Rectangular CS XVII
30178|4301|326|136 137 20 21|/Japan Plane Rectangular CS XVIII
30179|4301|327|153 155 24 25|/Japan Plane Rectangular CS XIX
30200|4302|2173|-63 -60 9 12|/Trinidad Grid
30339|4303|43|51 55 22 25|/UTM zone 39N
30340|4303|44|53 57 22 26|/UTM zone 40N
30491|4304|2174|-3 9 34 38|/Nord Algerie (ancienne)
30492|4304|2175|-3 10 31 35|/Sud Algerie (ancienne)
30493|4671|2174|-3 9 34 38|/Nord Algerie (ancienne)
30494|4671|2175|-3 10 31 35|/Sud Algerie (ancienne)
30729|4307|27|-9 -6 25 30|/UTM zone 29N
30730|4307|26|-6 0 21 38|/UTM zone 30N
30731|4307|550|0 7 18 39|/UTM zone 31N
30732|4307|59|6 12 19 39|/UTM zone 32N
30791|4307|2176|-3 9 34 38|/Nord Algerie
30792|4307|2177|-4 10 31 35|/Sud Algerie
30800|4308|308|10 25 54 70|RT38 2.5 gon W|old
31028|4310|47|-21 -11 10 17|/UTM zone 28N
31121|4311|23|-59 -52 1 10|/UTM zone 21N
31154|4311|2178|-58 -52 5 10|/TM 54 NW
31170|4311|2179|-59 -53 1 7|/Suriname Old TM
31171|4311|2180|-59 -53 1 7|/Suriname TM
31251|4805|2181|9 12 46 48|/Austria GK West Zone
31252|4805|2182|11 15 46 49|/Austria GK Central Zone
31253|4805|2183|14 18 46 50|/Austria GK East Zone
31254|4312|2184|9 12 46 48|/Austria GK West
31255|4312|2185|11 15 46 49|/Austria GK Central
31256|4312|2186|14 18 46 50|/Austria GK East
31257|4312|2187|9 12 46 48|/Austria GK M28
31258|4312|2188|11 15 46 49|/Austria GK M31
31259|4312|2189|14 18 46 50|/Austria GK M34
31265|4312|128|13 17 42 47|/3-degree Gauss zone 5|old
31266|4312|607|16 20 41 47|/3-degree Gauss zone 6|old
31267|4312|344|19 23 41 47|/3-degree Gauss zone 7|old
31268|4312|345|22 24 41 45|/3-degree Gauss zone 8|old
31275|4312|905|13 17 42 47|/Balkans zone 5|old
31276|4312|906|16 20 41 47|/Balkans zone 6|old
31277|4312|907|19 23 41 47|/Balkans zone 7|old
31278|4312|907|22 24 41 45|/Balkans zone 8|old
31279|4312|908|22 24 41 45|/Balkans zone 8|old
31281|4805|2190|9 12 46 48|/Austria West Zone
31282|4805|2191|11 15 46 49|/Austria Central Zone
31283|4805|2192|14 18 46 50|/Austria East Zone
31284|4312|2193|9 12 46 48|/Austria M28
31285|4312|2194|11 15 46 49|/Austria M31
31286|4312|2195|14 18 46 50|/Austria M34
31287|4312|789|9 18 46 50|/Austria Lambert
31288|4805|2196|9 12 46 48|/Austria zone M28
31289|4805|2197|11 15 46 49|/Austria zone M31
31290|4805|2198|14 18 46 50|/Austria zone M34
31291|4805|2190|9 12 46 48|/Austria West Zone|old
31292|4805|2191|14 18 46 50|/Austria Central Zone|old
31293|4805|2192|11 15 46 49|/Austria East Zone|old
31294|4312|2193|9 12 46 48|/M28|old
31295|4312|2194|11 15 46 49|/M31|old
31296|4312|2195|14 18 46 50|/M34|old
31297|4312|789|9 18 46 50|/Austria Lambert|old
31300|4313|48|2 7 49 52|/Belge Lambert 72
31370|4313|2199|2 7 49 52|/Belgian Lambert 72
31461|4314|1095|-180 180 -90 90|/3-degree Gauss zone 1|old
31462|4314|1117|5 8 49 54|/3-degree Gauss zone 2|old
31463|4314|126|7 11 47 56|/3-degree Gauss zone 3|old
31464|4314|127|10 14 47 55|/3-degree Gauss zone 4|old
31465|4314|128|13 14 48 49|/3-degree Gauss zone 5|old
31466|4314|1117|5 8 49 54|/3-degree Gauss-Kruger zone 2
31467|4314|126|7 11 47 56|/3-degree Gauss-Kruger zone 3
31468|4314|127|10 14 47 55|/3-degree Gauss-Kruger zone 4
31469|4314|128|13 14 48 49|/3-degree Gauss-Kruger zone 5
31528|4315|47|-16 -12 9 13|/UTM zone 28N
31529|4315|27|-12 -7 7 13|/UTM zone 29N
31600|4316|2200|20 30 43 49|/Stereo 33
31700|4317|880|20 32 43 49|Dealul Piscului 1970/ Stereo 70|old
31838|4318|42|46 48 28 31|/UTM zone 38N
31839|4318|43|48 49 28 31|/UTM zone 39N
31900|4319|2201|47 49 29 30|/KTM|old
31901|4319|376|47 49 29 30|/KTM
31965|4674|118|-120 -114 15 33|/UTM zone 11N
31966|4674|117|-114 -108 15 33|/UTM zone 12N
31967|4674|116|-108 -102 14 32|/UTM zone 13N
31968|4674|616|-103 -96 12 30|/UTM zone 14N
31969|4674|17|-96 -90 0 26|/UTM zone 15N
31970|4674|18|-90 -83 0 26|/UTM zone 16N
31971|4674|19|-84 -78 0 20|/UTM zone 17N
31972|4674|20|-78 -72 0 16|/UTM zone 18N
31973|4674|21|-72 -66 0 16|/UTM zone 19N
31974|4674|22|-66 -59 0 17|/UTM zone 20N
31975|4674|23|-60 -54 1 13|/UTM zone 21N
31976|4674|163|-54 -47 0 10|/UTM zone 22N
31977|4674|1119|-84 -78 -57 0|/UTM zone 17S
31978|4674|1075|-78 -71 -60 0|/UTM zone 18S
31979|4674|64|-72 -66 -60 3|/UTM zone 19S
31980|4674|242|-66 -60 -59 6|/UTM zone 20S
31981|4674|1074|-60 -54 -45 5|/UTM zone 21S
31982|4674|1077|-54 -47 -55 8|/UTM zone 22S
31983|4674|934|-48 -42 -34 6|/UTM zone 23S
31984|4674|1098|-42 -36 -27 1|/UTM zone 24S
31985|4674|1067|-36 -29 -24 5|/UTM zone 25S
31986|4170|19|-84 -78 0 16|/UTM zone 17N
31987|4170|20|-78 -72 0 16|/UTM zone 18N
31988|4170|21|-72 -66 0 16|/UTM zone 19N
31989|4170|22|-66 -60 0 17|/UTM zone 20N
31990|4170|23|-60 -54 0 11|/UTM zone 21N
31991|4170|163|-54 -48 0 10|/UTM zone 22N
31992|4170|1119|-84 -75 -57 2|/UTM zone 17S
31993|4170|1075|-78 -71 -60 0|/UTM zone 18S
31994|4170|64|-72 -66 -60 0|/UTM zone 19S
31995|4170|242|-66 -60 -59 0|/UTM zone 20S
31996|4170|1074|-60 -54 -45 0|/UTM zone 21S
31997|4170|1077|-54 -48 -40 0|/UTM zone 22S
31998|4170|934|-48 -42 -34 0|/UTM zone 23S
31999|4170|1098|-42 -36 -27 0|/UTM zone 24S
32000|4170|1067|-36 -30 -21 0|/UTM zone 25S
32001|4267|2202|-117 -104 47 50|/Montana North
32002|4267|2203|-117 -104 46 49|/Montana Central
32003|4267|2204|-115 -104 44 47|/Montana South
32005|4267|2205|-105 -96 41 44|/Nebraska North
32006|4267|2206|-105 -95 39 43|/Nebraska South
32007|4267|2207|-118 -114 34 42|/Nevada East
32008|4267|2208|-119 -114 36 41|/Nevada Central
32009|4267|2209|-120 -116 36 42|/Nevada West
32010|4267|2210|-73 -70 42 46|/New Hampshire
32011|4267|2211|-76 -73 38 42|/New Jersey
32012|4267|2212|-106 -102 32 37|/New Mexico East
32013|4267|2213|-108 -104 31 37|/New Mexico Central
32014|4267|2214|-110 -106 31 37|/New Mexico West
32015|4267|2215|-76 -73 40 46|/New York East
32016|4267|2216|-78 -75 41 45|/New York Central
32017|4267|2217|-80 -77 41 44|/New York West
32018|4267|2218|-75 -71 40 42|/New York Long Island|old
32019|4267|2219|-85 -75 33 37|/North Carolina
32020|4267|2220|-105 -96 47 50|/North Dakota North
32021|4267|2221|-105 -96 45 48|/North Dakota South
32022|4267|2222|-85 -80 40 43|/Ohio North
32023|4267|2223|-85 -80 38 41|/Ohio South
32024|4267|2224|-103 -94 35 38|/Oklahoma North
32025|4267|2225|-100 -94 33 36|/Oklahoma South
32026|4267|2226|-125 -116 43 47|/Oregon North
32027|4267|2227|-125 -116 41 45|/Oregon South
32028|4267|2228|-81 -74 40 43|/Pennsylvania North
32029|4267|2229|-81 -74 39 42|/Pennsylvania South|old
32030|4267|2230|-72 -71 41 43|/Rhode Island
32031|4267|2231|-84 -78 33 36|/South Carolina North
32033|4267|2232|-83 -78 32 34|/South Carolina South
32034|4267|2233|-105 -96 44 46|/South Dakota North
32035|4267|2234|-105 -96 42 45|/South Dakota South
32036|4267|2235|-91 -81 34 37|/Tennessee|old
32037|4267|2236|-104 -99 34 37|/Texas North
32038|4267|2237|-104 -94 31 35|/Texas North Central
32039|4267|2238|-107 -93 29 33|/Texas Central
32040|4267|2239|-105 -93 27 31|/Texas South Central
32041|4267|2240|-101 -95 25 29|/Texas South
32042|4267|2241|-115 -109 40 43|/Utah North
32043|4267|2242|-115 -109 38 42|/Utah Central
32044|4267|2243|-115 -109 36 39|/Utah South
32045|4267|2244|-74 -71 42 46|/Vermont
32046|4267|2245|-81 -76 37 40|/Virginia North
32047|4267|2246|-84 -75 36 39|/Virginia South
32048|4267|2247|-125 -117 47 50|/Washington North
32049|4267|2248|-125 -116 45 48|/Washington South
32050|4267|2249|-82 -77 38 41|/West Virginia North
32051|4267|2250|-83 -79 37 40|/West Virginia South
32052|4267|2251|-93 -88 45 48|/Wisconsin North
32053|4267|2252|-93 -86 43 46|/Wisconsin Central
32054|4267|2253|-92 -86 42 45|/Wisconsin South
32055|4267|2254|-107 -104 40 46|/Wyoming East
32056|4267|2255|-109 -106 40 46|/Wyoming East Central
32057|4267|2256|-112 -107 40 46|/Wyoming West Central
32058|4267|2257|-112 -109 40 45|/Wyoming West
32061|4267|1081|-92 -88 15 18|/Guatemala Norte|old
32062|4267|1082|-93 -88 13 16|/Guatemala Sur|old
32064|4267|2258|-102 -95 25 50|/BLM 14N (ftUS)
32065|4267|2259|-97 -89 25 50|/BLM 15N (ftUS)
32066|4267|2260|-91 -83 23 49|/BLM 16N (ftUS)
32067|4267|2261|-85 -77 23 47|/BLM 17N (ftUS)
32074|4267|2258|-98 -95 25 29|/BLM 14N (feet)|old
32075|4267|2259|-96 -89 25 30|/BLM 15N (feet)|old
32076|4267|2260|-91 -83 23 31|/BLM 16N (feet)|old
32077|4267|2261|-85 -81 23 30|/BLM 17N (feet)|old
32081|4267|1970|-55 -52 46 50|/MTM zone 1
32082|4267|1971|-58 -54 46 55|/MTM zone 2
32083|4267|2|-60 -57 47 51|/MTM zone 3
32084|4267|3|-63 -60 52 59|/MTM zone 4
32085|4267|4|-66 -63 51 61|/MTM zone 5
32086|4267|5|-68 -66 52 56|/MTM zone 6
32098|4267|115|-80 -57 44 63|/Quebec Lambert
32099|4267|2262|-95 -88 28 34|/Louisiana Offshore
32100|4269|452|-117 -104 44 50|/Montana
32104|4269|453|-105 -95 39 44|/Nebraska
32107|4269|454|-118 -114 34 42|/Nevada East
32108|4269|455|-119 -114 36 41|/Nevada Central
32109|4269|456|-120 -116 36 42|/Nevada West
32110|4269|457|-73 -70 42 46|/New Hampshire
32111|4269|458|-76 -73 38 42|/New Jersey
32112|4269|459|-106 -102 32 37|/New Mexico East
32113|4269|460|-108 -104 31 37|/New Mexico Central
32114|4269|461|-110 -106 31 37|/New Mexico West
32115|4269|458|-76 -73 40 46|/New York East
32116|4269|462|-78 -75 41 45|/New York Central
32117|4269|463|-80 -77 41 44|/New York West
32118|4269|464|-75 -71 40 42|/New York Long Island
32119|4269|757|-85 -75 33 37|/North Carolina
32120|4269|465|-105 -96 47 50|/North Dakota North
32121|4269|466|-105 -96 45 48|/North Dakota South
32122|4269|467|-85 -80 40 43|/Ohio North
32123|4269|468|-85 -80 38 41|/Ohio South
32124|4269|469|-103 -94 35 38|/Oklahoma North
32125|4269|470|-100 -94 33 36|/Oklahoma South
32126|4269|471|-125 -116 43 47|/Oregon North
32127|4269|472|-125 -116 41 45|/Oregon South
32128|4269|760|-81 -74 40 43|/Pennsylvania North
32129|4269|761|-81 -74 39 42|/Pennsylvania South
32130|4269|473|-72 -71 41 43|/Rhode Island
32133|4269|759|-84 -78 32 36|/South Carolina
32134|4269|474|-105 -96 44 46|/South Dakota North
32135|4269|475|-105 -96 42 45|/South Dakota South
32136|4269|476|-91 -81 34 37|/Tennessee
32137|4269|477|-104 -99 34 37|/Texas North
32138|4269|478|-104 -94 31 35|/Texas North Central
32139|4269|479|-107 -93 29 33|/Texas Central
32140|4269|480|-105 -93 27 31|/Texas South Central
32141|4269|481|-101 -96 25 29|/Texas South
32142|4269|482|-115 -109 40 43|/Utah North
32143|4269|483|-115 -109 38 42|/Utah Central
32144|4269|484|-115 -109 36 39|/Utah South
32145|4269|485|-74 -71 42 46|/Vermont
32146|4269|486|-81 -76 37 40|/Virginia North
32147|4269|487|-84 -75 36 39|/Virginia South
32148|4269|488|-125 -117 47 50|/Washington North
32149|4269|489|-125 -116 45 48|/Washington South
32150|4269|490|-82 -77 38 41|/West Virginia North
32151|4269|491|-83 -79 37 40|/West Virginia South
32152|4269|492|-93 -88 45 48|/Wisconsin North
32153|4269|493|-93 -86 43 46|/Wisconsin Central
32154|4269|494|-92 -86 42 45|/Wisconsin South
32155|4269|495|-107 -104 40 46|/Wyoming East
32156|4269|496|-109 -106 40 46|/Wyoming East Central
32157|4269|497|-112 -107 40 46|/Wyoming West Central
32158|4269|498|-112 -109 40 45|/Wyoming West
32159|4269|2263|-112 -104 40 46|/Wyoming Lambert
32161|4269|499|-69 -63 14 22|/Puerto Rico & Virgin Is.
32164|4269|2258|-102 -95 25 50|/BLM 14N (ftUS)
32165|4269|2259|-97 -89 25 50|/BLM 15N (ftUS)
32166|4269|2260|-91 -83 23 49|/BLM 16N (ftUS)
32167|4269|2261|-85 -77 23 47|/BLM 17N (ftUS)
32180|4269|1|-57 -54 46 54|/SCoPQ zone 2|old
32181|4269|1970|-55 -52 46 50|/MTM zone 1
32182|4269|1971|-58 -54 46 55|/MTM zone 2
32183|4269|2|-60 -57 47 56|/MTM zone 3
32184|4269|3|-63 -60 47 59|/MTM zone 4
32185|4269|4|-66 -63 47 61|/MTM zone 5
32186|4269|5|-69 -66 47 59|/MTM zone 6
32187|4269|6|-72 -69 45 62|/MTM zone 7
32188|4269|7|-75 -72 44 63|/MTM zone 8
32189|4269|8|-78 -75 43 63|/MTM zone 9
32190|4269|9|-81 -78 42 63|/MTM zone 10
32191|4269|10|-84 -81 41 46|/MTM zone 11
32192|4269|11|-83 -79 46 56|/MTM zone 12
32193|4269|12|-86 -82 46 56|/MTM zone 13
32194|4269|13|-89 -85 47 57|/MTM zone 14
32195|4269|14|-92 -88 47 57|/MTM zone 15
32196|4269|15|-95 -91 48 56|/MTM zone 16
32197|4269|16|-96 -94 48 54|/MTM zone 17
32198|4269|115|-80 -57 44 63|/Quebec Lambert
32199|4269|2264|-95 -88 28 34|/Louisiana Offshore
32201|4322|838|-180 -174 0 84|/UTM zone 1N
32202|4322|839|-174 -168 0 84|/UTM zone 2N
32203|4322|840|-168 -162 0 84|/UTM zone 3N
32204|4322|841|-162 -156 0 84|/UTM zone 4N
32205|4322|842|-156 -150 0 84|/UTM zone 5N
32206|4322|843|-150 -144 0 84|/UTM zone 6N
32207|4322|612|-144 -138 0 84|/UTM zone 7N
32208|4322|613|-138 -132 0 84|/UTM zone 8N
32209|4322|614|-132 -126 0 84|/UTM zone 9N
32210|4322|615|-126 -120 0 84|/UTM zone 10N
32211|4322|118|-120 -114 0 84|/UTM zone 11N
32212|4322|117|-114 -108 0 84|/UTM zone 12N
32213|4322|116|-108 -102 0 84|/UTM zone 13N
32214|4322|616|-102 -96 0 84|/UTM zone 14N
32215|4322|17|-96 -90 0 84|/UTM zone 15N
32216|4322|18|-90 -84 0 84|/UTM zone 16N
32217|4322|19|-84 -78 0 84|/UTM zone 17N
32218|4322|20|-78 -72 0 84|/UTM zone 18N
32219|4322|21|-72 -66 0 84|/UTM zone 19N
32220|4322|22|-66 -60 0 84|/UTM zone 20N
32221|4322|23|-60 -54 0 84|/UTM zone 21N
32222|4322|163|-54 -48 0 84|/UTM zone 22N
32223|4322|164|-48 -42 0 84|/UTM zone 23N
32224|4322|626|-42 -36 0 84|/UTM zone 24N
32225|4322|141|-36 -30 0 84|/UTM zone 25N
32226|4322|142|-30 -24 0 84|/UTM zone 26N
32227|4322|549|-24 -18 0 84|/UTM zone 27N
32228|4322|47|-18 -12 0 84|/UTM zone 28N
32229|4322|27|-12 -6 0 84|/UTM zone 29N
32230|4322|26|-6 0 0 84|/UTM zone 30N
32231|4322|550|0 6 0 84|/UTM zone 31N
32232|4322|59|6 12 0 84|/UTM zone 32N
32233|4322|60|12 18 0 84|/UTM zone 33N
32234|4322|61|18 24 0 84|/UTM zone 34N
32235|4322|62|24 30 0 84|/UTM zone 35N
32236|4322|551|30 36 0 84|/UTM zone 36N
32237|4322|552|36 42 0 84|/UTM zone 37N
32238|4322|42|42 48 0 84|/UTM zone 38N
32239|4322|43|48 54 0 84|/UTM zone 39N
32240|4322|44|54 60 0 84|/UTM zone 40N
32241|4322|45|60 66 0 84|/UTM zone 41N
32242|4322|1999|66 72 0 84|/UTM zone 42N
32243|4322|2000|72 78 0 84|/UTM zone 43N
32244|4322|2001|78 84 0 84|/UTM zone 44N
32245|4322|1998|84 90 0 84|/UTM zone 45N
32246|4322|1787|90 96 0 84|/UTM zone 46N
32247|4322|1788|96 102 0 84|/UTM zone 47N
32248|4322|609|102 108 0 84|/UTM zone 48N
32249|4322|610|108 114 0 84|/UTM zone 49N
32250|4322|1789|114 120 0 84|/UTM zone 50N
32251|4322|571|120 126 0 84|/UTM zone 51N
32252|4322|572|126 132 0 84|/UTM zone 52N
32253|4322|573|132 138 0 84|/UTM zone 53N
32254|4322|574|138 144 0 84|/UTM zone 54N
32255|4322|575|144 150 0 84|/UTM zone 55N
32256|4322|2265|150 156 0 84|/UTM zone 56N
32257|4322|2266|156 162 0 84|/UTM zone 57N
32258|4322|2267|162 168 0 84|/UTM zone 58N
32259|4322|763|168 174 0 84|/UTM zone 59N
32260|4322|764|174 180 0 84|/UTM zone 60N
32301|4322|520|-180 -174 -80 0|/UTM zone 1S
32302|4322|146|-174 -168 -80 0|/UTM zone 2S
32303|4322|2268|-168 -162 -80 0|/UTM zone 3S
32304|4322|2269|-162 -156 -80 0|/UTM zone 4S
32305|4322|515|-156 -150 -80 0|/UTM zone 5S
32306|4322|514|-150 -144 -80 0|/UTM zone 6S
32307|4322|516|-144 -138 -80 0|/UTM zone 7S
32308|4322|728|-138 -132 -80 0|/UTM zone 8S
32309|4322|864|-132 -126 -80 0|/UTM zone 9S
32310|4322|2270|-126 -120 -80 0|/UTM zone 10S
32311|4322|2271|-120 -114 -80 0|/UTM zone 11S
32312|4322|1793|-114 -108 -80 0|/UTM zone 12S
32313|4322|2272|-108 -102 -80 0|/UTM zone 13S
32314|4322|2273|-102 -96 -80 0|/UTM zone 14S
32315|4322|2274|-96 -90 -80 0|/UTM zone 15S
32316|4322|2275|-90 -84 -80 0|/UTM zone 16S
32317|4322|1119|-84 -78 -80 0|/UTM zone 17S
32318|4322|1075|-78 -72 -80 0|/UTM zone 18S
32319|4322|64|-72 -66 -80 0|/UTM zone 19S
32320|4322|242|-66 -60 -80 0|/UTM zone 20S
32321|4322|1074|-60 -54 -80 0|/UTM zone 21S
32322|4322|1077|-54 -48 -80 0|/UTM zone 22S
32323|4322|934|-48 -42 -80 0|/UTM zone 23S
32324|4322|1098|-42 -36 -80 0|/UTM zone 24S
32325|4322|1067|-36 -30 -80 0|/UTM zone 25S
32326|4322|1078|-30 -24 -80 0|/UTM zone 26S
32327|4322|2276|-24 -18 -80 0|/UTM zone 27S
32328|4322|2277|-18 -12 -80 0|/UTM zone 28S
32329|4322|2278|-12 -6 -80 0|/UTM zone 29S
32330|4322|1659|-6 0 -80 0|/UTM zone 30S
32331|4322|2279|0 6 -80 0|/UTM zone 31S
32332|4322|755|6 12 -80 0|/UTM zone 32S
32333|4322|749|12 18 -80 0|/UTM zone 33S
32334|4322|932|18 24 -80 0|/UTM zone 34S
32335|4322|933|24 30 -80 0|/UTM zone 35S
32336|4322|392|30 36 -80 0|/UTM zone 36S
32337|4322|393|36 42 -80 0|/UTM zone 37S
32338|4322|518|42 48 -80 0|/UTM zone 38S
32339|4322|1112|48 54 -80 0|/UTM zone 39S
32340|4322|513|54 60 -80 0|/UTM zone 40S
32341|4322|1281|60 66 -80 0|/UTM zone 41S
32342|4322|517|66 72 -80 0|/UTM zone 42S
32343|4322|1282|72 78 -80 0|/UTM zone 43S
32344|4322|1283|78 84 -80 0|/UTM zone 44S
32345|4322|2280|84 90 -80 0|/UTM zone 45S
32346|4322|1284|90 96 -80 0|/UTM zone 46S
32347|4322|1285|96 102 -80 0|/UTM zone 47S
32348|4322|1653|102 108 -80 0|/UTM zone 48S
32349|4322|1654|108 114 -80 0|/UTM zone 49S
32350|4322|355|114 120 -80 0|/UTM zone 50S
32351|4322|1655|120 126 -80 0|/UTM zone 51S
32352|4322|1656|126 132 -80 0|/UTM zone 52S
32353|4322|1657|132 138 -80 0|/UTM zone 53S
32354|4322|1099|138 144 -80 0|/UTM zone 54S
32355|4322|1100|144 150 -80 0|/UTM zone 55S
32356|4322|1101|150 156 -80 0|/UTM zone 56S
32357|4322|622|156 162 -80 0|/UTM zone 57S
32358|4322|110|162 168 -80 0|/UTM zone 58S
32359|4322|111|168 174 -80 0|/UTM zone 59S
32360|4322|112|174 180 -80 0|/UTM zone 60S
32401|4324|838|-180 -174 0 84|/UTM zone 1N
32402|4324|839|-174 -168 -80 0|/UTM zone 2N
32403|4324|840|-168 -162 0 84|/UTM zone 3N
32404|4324|841|-162 -156 0 84|/UTM zone 4N
32405|4324|842|-156 -150 0 84|/UTM zone 5N
32406|4324|843|-150 -144 0 84|/UTM zone 6N
32407|4324|612|-144 -138 0 84|/UTM zone 7N
32408|4324|613|-138 -132 0 84|/UTM zone 8N
32409|4324|614|-132 -126 0 84|/UTM zone 9N
32410|4324|615|-126 -120 0 84|/UTM zone 10N
32411|4324|118|-120 -114 0 84|/UTM zone 11N
32412|4324|117|-114 -108 0 84|/UTM zone 12N
32413|4324|116|-108 -102 0 84|/UTM zone 13N
32414|4324|616|-102 -96 0 84|/UTM zone 14N
32415|4324|17|-96 -90 0 84|/UTM zone 15N
32416|4324|18|-90 -84 0 84|/UTM zone 16N
32417|4324|19|-84 -78 0 84|/UTM zone 17N
32418|4324|20|-78 -72 0 84|/UTM zone 18N
32419|4324|21|-72 -66 0 84|/UTM zone 19N
32420|4324|22|-66 -60 0 84|/UTM zone 20N
32421|4324|23|-60 -54 0 84|/UTM zone 21N
32422|4324|163|-54 -48 0 84|/UTM zone 22N
32423|4324|164|-48 -42 0 84|/UTM zone 23N
32424|4324|626|-42 -36 0 84|/UTM zone 24N
32425|4324|141|-36 -30 0 84|/UTM zone 25N
32426|4324|142|-30 -24 0 84|/UTM zone 26N
32427|4324|549|-24 -18 0 84|/UTM zone 27N
32428|4324|47|-18 -12 0 84|/UTM zone 28N
32429|4324|27|-12 -6 0 84|/UTM zone 29N
32430|4324|26|-6 0 0 84|/UTM zone 30N
32431|4324|550|0 6 0 84|/UTM zone 31N
32432|4324|59|6 12 0 84|/UTM zone 32N
32433|4324|60|12 18 0 84|/UTM zone 33N
32434|4324|61|18 24 0 84|/UTM zone 34N
32435|4324|62|24 30 0 84|/UTM zone 35N
32436|4324|551|30 36 0 84|/UTM zone 36N
32437|4324|552|36 42 0 84|/UTM zone 37N
32438|4324|42|42 48 0 84|/UTM zone 38N
32439|4324|43|48 54 0 84|/UTM zone 39N
32440|4324|44|54 60 0 84|/UTM zone 40N
32441|4324|45|60 66 0 84|/UTM zone 41N
32442|4324|1999|66 72 0 84|/UTM zone 42N
32443|4324|2000|72 78 0 84|/UTM zone 43N
32444|4324|2001|78 84 0 84|/UTM zone 44N
32445|4324|1998|84 90 0 84|/UTM zone 45N
32446|4324|1787|90 96 0 84|/UTM zone 46N
32447|4324|1788|96 102 0 84|/UTM zone 47N
32448|4324|609|102 108 0 84|/UTM zone 48N
32449|4324|610|108 114 0 84|/UTM zone 49N
32450|4324|1789|114 120 0 84|/UTM zone 50N
32451|4324|571|120 126 0 84|/UTM zone 51N
32452|4324|572|126 132 0 84|/UTM zone 52N
32453|4324|573|132 138 0 84|/UTM zone 53N
32454|4324|574|138 144 0 84|/UTM zone 54N
32455|4324|575|144 150 0 84|/UTM zone 55N
32456|4324|2265|150 156 0 84|/UTM zone 56N
32457|4324|2266|156 162 0 84|/UTM zone 57N
32458|4324|2267|162 168 0 84|/UTM zone 58N
32459|4324|763|168 174 0 84|/UTM zone 59N
32460|4324|764|174 180 0 84|/UTM zone 60N
32501|4324|520|-180 -174 -80 0|/UTM zone 1S
32502|4324|146|-174 -168 -80 0|/UTM zone 2S
32503|4324|2268|-168 -162 -80 0|/UTM zone 3S
32504|4324|2269|-162 -156 -80 0|/UTM zone 4S
32505|4324|515|-156 -150 -80 0|/UTM zone 5S
32506|4324|514|-150 -144 -80 0|/UTM zone 6S
32507|4324|516|-144 -138 -80 0|/UTM zone 7S
32508|4324|728|-138 -132 -80 0|/UTM zone 8S
32509|4324|864|-132 -126 -80 0|/UTM zone 9S
32510|4324|2270|-126 -120 -80 0|/UTM zone 10S
32511|4324|2271|-120 -114 -80 0|/UTM zone 11S
32512|4324|1793|-114 -108 -80 0|/UTM zone 12S
32513|4324|2272|-108 -102 -80 0|/UTM zone 13S
32514|4324|2273|-102 -96 -80 0|/UTM zone 14S
32515|4324|2274|-96 -90 -80 0|/UTM zone 15S
32516|4324|2275|-90 -84 -80 0|/UTM zone 16S
32517|4324|1119|-84 -78 -80 0|/UTM zone 17S
32518|4324|1075|-78 -72 -80 0|/UTM zone 18S
32519|4324|64|-72 -66 -80 0|/UTM zone 19S
32520|4324|242|-66 -60 -80 0|/UTM zone 20S
32521|4324|1074|-60 -54 -80 0|/UTM zone 21S
32522|4324|1077|-54 -48 -80 0|/UTM zone 22S
32523|4324|934|-48 -42 -80 0|/UTM zone 23S
32524|4324|1098|-42 -36 -80 0|/UTM zone 24S
32525|4324|1067|-36 -30 -80 0|/UTM zone 25S
32526|4324|1078|-30 -24 -80 0|/UTM zone 26S
32527|4324|2276|-24 -18 -80 0|/UTM zone 27S
32528|4324|2277|-18 -12 -80 0|/UTM zone 28S
32529|4324|2278|-12 -6 -80 0|/UTM zone 29S
32530|4324|1659|-6 0 -80 0|/UTM zone 30S
32531|4324|2279|0 6 -80 0|/UTM zone 31S
32532|4324|755|6 12 -80 0|/UTM zone 32S
32533|4324|749|12 18 -80 0|/UTM zone 33S
32534|4324|932|18 24 -80 0|/UTM zone 34S
32535|4324|933|24 30 -80 0|/UTM zone 35S
32536|4324|392|30 36 -80 0|/UTM zone 36S
32537|4324|393|36 42 -80 0|/UTM zone 37S
32538|4324|518|42 48 -80 0|/UTM zone 38S
32539|4324|1112|48 54 -80 0|/UTM zone 39S
32540|4324|513|54 60 -80 0|/UTM zone 40S
32541|4324|1281|60 66 -80 0|/UTM zone 41S
32542|4324|517|66 72 -80 0|/UTM zone 42S
32543|4324|1282|72 78 -80 0|/UTM zone 43S
32544|4324|1283|78 84 -80 0|/UTM zone 44S
32545|4324|2280|84 90 -80 0|/UTM zone 45S
32546|4324|1284|90 96 -80 0|/UTM zone 46S
32547|4324|1285|96 102 -80 0|/UTM zone 47S
32548|4324|1653|102 108 -80 0|/UTM zone 48S
32549|4324|1654|108 114 -80 0|/UTM zone 49S
32550|4324|355|114 120 -80 0|/UTM zone 50S
32551|4324|1655|120 126 -80 0|/UTM zone 51S
32552|4324|1656|126 132 -80 0|/UTM zone 52S
32553|4324|1657|132 138 -80 0|/UTM zone 53S
32554|4324|1099|138 144 -80 0|/UTM zone 54S
32555|4324|1100|144 150 -80 0|/UTM zone 55S
32556|4324|1101|150 156 -80 0|/UTM zone 56S
32557|4324|622|156 162 -80 0|/UTM zone 57S
32558|4324|110|162 168 -80 0|/UTM zone 58S
32559|4324|111|168 174 -80 0|/UTM zone 59S
32560|4324|112|174 180 -80 0|/UTM zone 60S
32600|4326|48|-180 180 0 84|/UTM grid system (northern hemisphere)
32601|4326|838|-180 -174 0 84|/UTM zone 1N
32602|4326|839|-174 -168 0 84|/UTM zone 2N
32603|4326|840|-168 -162 0 84|/UTM zone 3N
32604|4326|841|-162 -156 0 84|/UTM zone 4N
32605|4326|842|-156 -150 0 84|/UTM zone 5N
32606|4326|843|-150 -144 0 84|/UTM zone 6N
32607|4326|612|-144 -138 0 84|/UTM zone 7N
32608|4326|613|-138 -132 0 84|/UTM zone 8N
32609|4326|614|-132 -126 0 84|/UTM zone 9N
32610|4326|615|-126 -120 0 84|/UTM zone 10N
32611|4326|118|-120 -114 0 84|/UTM zone 11N
32612|4326|117|-114 -108 0 84|/UTM zone 12N
32613|4326|116|-108 -102 0 84|/UTM zone 13N
32614|4326|616|-102 -96 0 84|/UTM zone 14N
32615|4326|17|-96 -90 0 84|/UTM zone 15N
32616|4326|18|-90 -84 0 84|/UTM zone 16N
32617|4326|19|-84 -78 0 84|/UTM zone 17N
32618|4326|20|-78 -72 0 84|/UTM zone 18N
32619|4326|21|-72 -66 0 84|/UTM zone 19N
32620|4326|22|-66 -60 0 84|/UTM zone 20N
32621|4326|23|-60 -54 0 84|/UTM zone 21N
32622|4326|163|-54 -48 0 84|/UTM zone 22N
32623|4326|164|-48 -42 0 84|/UTM zone 23N
32624|4326|626|-42 -36 0 84|/UTM zone 24N
32625|4326|141|-36 -30 0 84|/UTM zone 25N
32626|4326|142|-30 -24 0 84|/UTM zone 26N
32627|4326|549|-24 -18 0 84|/UTM zone 27N
32628|4326|47|-18 -12 0 84|/UTM zone 28N
32629|4326|27|-12 -6 0 84|/UTM zone 29N
32630|4326|26|-6 0 0 84|/UTM zone 30N
32631|4326|550|0 6 0 84|/UTM zone 31N
32632|4326|59|6 12 0 84|/UTM zone 32N
32633|4326|60|12 18 0 84|/UTM zone 33N
32634|4326|61|18 24 0 84|/UTM zone 34N
32635|4326|62|24 30 0 84|/UTM zone 35N
32636|4326|551|30 36 0 84|/UTM zone 36N
32637|4326|552|36 42 0 84|/UTM zone 37N
32638|4326|42|42 48 0 84|/UTM zone 38N
32639|4326|43|48 54 0 84|/UTM zone 39N
32640|4326|44|54 60 0 84|/UTM zone 40N
32641|4326|45|60 66 0 84|/UTM zone 41N
32642|4326|1999|66 72 0 84|/UTM zone 42N
32643|4326|2000|72 78 0 84|/UTM zone 43N
32644|4326|2001|78 84 0 84|/UTM zone 44N
32645|4326|1998|84 90 0 84|/UTM zone 45N
32646|4326|1787|90 96 0 84|/UTM zone 46N
32647|4326|1788|96 102 0 84|/UTM zone 47N
32648|4326|609|102 108 0 84|/UTM zone 48N
32649|4326|610|108 114 0 84|/UTM zone 49N
32650|4326|1789|114 120 0 84|/UTM zone 50N
32651|4326|571|120 126 0 84|/UTM zone 51N
32652|4326|572|126 132 0 84|/UTM zone 52N
32653|4326|573|132 138 0 84|/UTM zone 53N
32654|4326|574|138 144 0 84|/UTM zone 54N
32655|4326|575|144 150 0 84|/UTM zone 55N
32656|4326|2265|150 156 0 84|/UTM zone 56N
32657|4326|2266|156 162 0 84|/UTM zone 57N
32658|4326|2267|162 168 0 84|/UTM zone 58N
32659|4326|763|168 174 0 84|/UTM zone 59N
32660|4326|764|174 180 0 84|/UTM zone 60N
32661|4326|1000|-180 180 60 90|/UPS North (N,E)
32662|4326|48|-180 180 -90 90|/Plate Carree|old
32663|4326|48|-180 180 -90 90|/World Equidistant Cylindrical|old
32664|4326|2258|-98 -95 25 29|/BLM 14N (ftUS)
32665|4326|2259|-96 -89 25 30|/BLM 15N (ftUS)
32666|4326|2260|-91 -83 23 31|/BLM 16N (ftUS)
32667|4326|2261|-85 -81 23 30|/BLM 17N (ftUS)
32700|4326|48|-180 180 -80 0|/UTM grid system (southern hemisphere)
32701|4326|520|-180 -174 -80 0|/UTM zone 1S
32702|4326|146|-174 -168 -80 0|/UTM zone 2S
32703|4326|2268|-168 -162 -80 0|/UTM zone 3S
32704|4326|2269|-162 -156 -80 0|/UTM zone 4S
32705|4326|515|-156 -150 -80 0|/UTM zone 5S
32706|4326|514|-150 -144 -80 0|/UTM zone 6S
32707|4326|516|-144 -138 -80 0|/UTM zone 7S
32708|4326|728|-138 -132 -80 0|/UTM zone 8S
32709|4326|864|-132 -126 -80 0|/UTM zone 9S
32710|4326|2270|-126 -120 -80 0|/UTM zone 10S
32711|4326|2271|-120 -114 -80 0|/UTM zone 11S
32712|4326|1793|-114 -108 -80 0|/UTM zone 12S
32713|4326|2272|-108 -102 -80 0|/UTM zone 13S
32714|4326|2273|-102 -96 -80 0|/UTM zone 14S
32715|4326|2274|-96 -90 -80 0|/UTM zone 15S
32716|4326|2275|-90 -84 -80 0|/UTM zone 16S
32717|4326|1119|-84 -78 -80 0|/UTM zone 17S
32718|4326|1075|-78 -72 -80 0|/UTM zone 18S
32719|4326|64|-72 -66 -80 0|/UTM zone 19S
32720|4326|242|-66 -60 -80 0|/UTM zone 20S
32721|4326|1074|-60 -54 -80 0|/UTM zone 21S
32722|4326|1077|-54 -48 -80 0|/UTM zone 22S
32723|4326|934|-48 -42 -80 0|/UTM zone 23S
32724|4326|1098|-42 -36 -80 0|/UTM zone 24S
32725|4326|1067|-36 -30 -80 0|/UTM zone 25S
32726|4326|1078|-30 -24 -80 0|/UTM zone 26S
32727|4326|2276|-24 -18 -80 0|/UTM zone 27S
32728|4326|2277|-18 -12 -80 0|/UTM zone 28S
32729|4326|2278|-12 -6 -80 0|/UTM zone 29S
32730|4326|1659|-6 0 -80 0|/UTM zone 30S
32731|4326|2279|0 6 -80 0|/UTM zone 31S
32732|4326|755|6 12 -80 0|/UTM zone 32S
32733|4326|749|12 18 -80 0|/UTM zone 33S
32734|4326|932|18 24 -80 0|/UTM zone 34S
32735|4326|933|24 30 -80 0|/UTM zone 35S
32736|4326|392|30 36 -80 0|/UTM zone 36S
32737|4326|393|36 42 -80 0|/UTM zone 37S
32738|4326|518|42 48 -80 0|/UTM zone 38S
32739|4326|1112|48 54 -80 0|/UTM zone 39S
32740|4326|513|54 60 -80 0|/UTM zone 40S
32741|4326|1281|60 66 -80 0|/UTM zone 41S
32742|4326|517|66 72 -80 0|/UTM zone 42S
32743|4326|1282|72 78 -80 0|/UTM zone 43S
32744|4326|1283|78 84 -80 0|/UTM zone 44S
32745|4326|2280|84 90 -80 0|/UTM zone 45S
32746|4326|1284|90 96 -80 0|/UTM zone 46S
32747|4326|1285|96 102 -80 0|/UTM zone 47S
32748|4326|1653|102 108 -80 0|/UTM zone 48S
32749|4326|1654|108 114 -80 0|/UTM zone 49S
32750|4326|355|114 120 -80 0|/UTM zone 50S
32751|4326|1655|120 126 -80 0|/UTM zone 51S
32752|4326|1656|126 132 -80 0|/UTM zone 52S
32753|4326|1657|132 138 -80 0|/UTM zone 53S
32754|4326|1099|138 144 -80 0|/UTM zone 54S
32755|4326|1100|144 150 -80 0|/UTM zone 55S
32756|4326|1101|150 156 -80 0|/UTM zone 56S
32757|4326|622|156 162 -80 0|/UTM zone 57S
32758|4326|110|162 168 -80 0|/UTM zone 58S
32759|4326|111|168 174 -80 0|/UTM zone 59S
32760|4326|112|174 180 -80 0|/UTM zone 60S
32761|4326|1001|-180 180 -90 -60|/UPS South (N,E)
32766|4326|2281|32 44 -28 -10|/TM 36 SE
900913|4326|890|-180 180 -86 86|Google Maps Global Mercator|old`;

/** Empty for those that proj4 does not have. */
export const PROJECTIONS: string = `tmerc lat_0=0 lon_0=-62 k=0.9995 x_0=400000 y_0=0
tmerc lat_0=0 lon_0=-55.5 k=0.9999 x_0=304800 y_0=0
tmerc lat_0=0 lon_0=-58.5 k=0.9999 x_0=304800 y_0=0
tmerc lat_0=0 lon_0=-61.5 k=0.9999 x_0=304800 y_0=0
tmerc lat_0=0 lon_0=-64.5 k=0.9999 x_0=304800 y_0=0
tmerc lat_0=0 lon_0=-67.5 k=0.9999 x_0=304800 y_0=0
tmerc lat_0=0 lon_0=-70.5 k=0.9999 x_0=304800 y_0=0
tmerc lat_0=0 lon_0=-73.5 k=0.9999 x_0=304800 y_0=0
tmerc lat_0=0 lon_0=-76.5 k=0.9999 x_0=304800 y_0=0
tmerc lat_0=0 lon_0=-79.5 k=0.9999 x_0=304800 y_0=0
tmerc lat_0=0 lon_0=-82.5 k=0.9999 x_0=304800 y_0=0
tmerc lat_0=0 lon_0=-81 k=0.9999 x_0=304800 y_0=0
tmerc lat_0=0 lon_0=-84 k=0.9999 x_0=304800 y_0=0
tmerc lat_0=0 lon_0=-87 k=0.9999 x_0=304800 y_0=0
tmerc lat_0=0 lon_0=-90 k=0.9999 x_0=304800 y_0=0
tmerc lat_0=0 lon_0=-93 k=0.9999 x_0=304800 y_0=0
tmerc lat_0=0 lon_0=-96 k=0.9999 x_0=304800 y_0=0
tmerc lat_0=0 lon_0=-93 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=-87 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=-81 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=-75 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=-69 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=-63 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=-57 k=0.9996 x_0=500000 y_0=0
sterea lat_0=46.5 lon_0=-66.5 k=0.999912 x_0=2500000 y_0=7500000
tmerc lat_0=31.734393611111 lon_0=35.204516944444 k=1.0000067 x_0=219529.584 y_0=626907.39
tmerc lat_0=0 lon_0=-3 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=-9 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=105 k=1 x_0=18500000 y_0=0
tmerc lat_0=0 lon_0=111 k=1 x_0=19500000 y_0=0
tmerc axis=wsu lat_0=0 lon_0=15 k=1 x_0=0 y_0=0
tmerc axis=wsu lat_0=0 lon_0=17 k=1 x_0=0 y_0=0
tmerc axis=wsu lat_0=0 lon_0=19 k=1 x_0=0 y_0=0
tmerc axis=wsu lat_0=0 lon_0=21 k=1 x_0=0 y_0=0
tmerc axis=wsu lat_0=0 lon_0=23 k=1 x_0=0 y_0=0
tmerc axis=wsu lat_0=0 lon_0=25 k=1 x_0=0 y_0=0
tmerc axis=wsu lat_0=0 lon_0=27 k=1 x_0=0 y_0=0
tmerc axis=wsu lat_0=0 lon_0=29 k=1 x_0=0 y_0=0
tmerc axis=wsu lat_0=0 lon_0=31 k=1 x_0=0 y_0=0
tmerc axis=wsu lat_0=0 lon_0=33 k=1 x_0=0 y_0=0
somerc lat_0=46.952405555556 k=1 x_0=2600000 y_0=1200000 lon_0=7.4395833333333
omerc lat_0=27.518828805556 lonc=52.603539166667 alpha=0.57166119444444 gamma=0.57166119444444 k=0.999895934 x_0=658377.437 y_0=3044969.194
tmerc lat_0=0 lon_0=45 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=51 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=57 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=63 k=0.9996 x_0=500000 y_0=0
lcc lat_0=40 lon_0=0 k=0.9988085293 x_0=600000 y_0=600000 lat_1=40
tmerc lat_0=0 lon_0=-15 k=0.9996 x_0=500000 y_0=0

cass lat_0=11.252178611111 lon_0=-60.686008888889 x_0=37718.66159325 y_0=36209.91512952 to_meter=0.201166195164
tmerc lat_0=0 lon_0=9 k=0.9999 x_0=200000 y_0=0
tmerc lat_0=0 lon_0=11 k=0.9999 x_0=200000 y_0=0
tmerc lat_0=0 lon_0=13 k=0.9999 x_0=200000 y_0=0
tmerc lat_0=0 lon_0=15 k=0.9999 x_0=200000 y_0=0
tmerc lat_0=0 lon_0=17 k=0.9999 x_0=200000 y_0=0
tmerc lat_0=0 lon_0=19 k=0.9999 x_0=200000 y_0=0
tmerc lat_0=0 lon_0=21 k=0.9999 x_0=200000 y_0=0
tmerc lat_0=0 lon_0=23 k=0.9999 x_0=200000 y_0=0
tmerc lat_0=0 lon_0=25 k=0.9999 x_0=200000 y_0=0
tmerc lat_0=0 lon_0=9 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=15 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=21 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=27 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=-90 lon_0=-69 k=1 x_0=2500000 y_0=0
tmerc lat_0=0 lon_0=-69 k=0.9996 x_0=500000 y_0=10000000
lcc lat_0=22.35 lon_0=-81 k=0.99993602 x_0=500000 y_0=280296.016 lat_1=22.35
lcc lat_0=20.716666666667 lon_0=-76.833333333333 k=0.99994848 x_0=500000 y_0=229126.939 lat_1=20.716666666667
tmerc lat_0=0 lon_0=12 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=11 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=45 k=1 x_0=8500000 y_0=0
tmerc lat_0=0 lon_0=51 k=1 x_0=9500000 y_0=0
tmerc lat_0=0 lon_0=106 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=106 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=38 lon_0=129 k=1 x_0=200000 y_0=500000
tmerc lat_0=38 lon_0=127 k=1 x_0=200000 y_0=500000
tmerc lat_0=38 lon_0=125 k=1 x_0=200000 y_0=500000
cass lat_0=25.382361111111 lon_0=50.761388888889 x_0=100000 y_0=100000
tmerc lat_0=0 lon_0=24 k=0.9996 x_0=500000 y_0=0
lcc lat_0=10.166666666667 lon_0=-71.605617777778 k=1 x_0=0 y_0=-52684.972 lat_1=10.166666666667
lcc lat_0=10.166666666667 lon_0=-71.605617777778 k=1 x_0=200000 y_0=147315.028 lat_1=10.166666666667
lcc lat_0=10.166666666667 lon_0=-71.605617777778 k=1 x_0=500000 y_0=447315.028 lat_1=10.166666666667
lcc lat_0=10.166666666667 lon_0=-71.605617777778 k=1 x_0=-17044 y_0=-23139.97 lat_1=10.166666666667
tmerc lat_0=-36.879722222222 lon_0=174.76416666667 k=0.9999 x_0=400000 y_0=800000
tmerc lat_0=-37.761111111111 lon_0=176.46611111111 k=1 x_0=400000 y_0=800000
tmerc lat_0=-38.624444444444 lon_0=177.88555555556 k=1 x_0=400000 y_0=800000
tmerc lat_0=-39.650833333333 lon_0=176.67361111111 k=1 x_0=400000 y_0=800000
tmerc lat_0=-39.135555555556 lon_0=174.22777777778 k=1 x_0=400000 y_0=800000
tmerc lat_0=-39.512222222222 lon_0=175.64 k=1 x_0=400000 y_0=800000
tmerc lat_0=-40.241944444444 lon_0=175.48805555556 k=1 x_0=400000 y_0=800000
tmerc lat_0=-40.925277777778 lon_0=175.64722222222 k=1 x_0=400000 y_0=800000
tmerc lat_0=-41.301111111111 lon_0=174.77638888889 k=1 x_0=400000 y_0=800000
tmerc lat_0=-40.714722222222 lon_0=172.67194444444 k=1 x_0=400000 y_0=800000
tmerc lat_0=-41.274444444444 lon_0=173.29916666667 k=1 x_0=400000 y_0=800000
tmerc lat_0=-41.289722222222 lon_0=172.10888888889 k=1 x_0=400000 y_0=800000
tmerc lat_0=-41.810555555556 lon_0=171.58111111111 k=1 x_0=400000 y_0=800000
tmerc lat_0=-42.333611111111 lon_0=171.54972222222 k=1 x_0=400000 y_0=800000
tmerc lat_0=-42.688888888889 lon_0=173.01 k=1 x_0=400000 y_0=800000
tmerc lat_0=-41.544444444444 lon_0=173.80194444444 k=1 x_0=400000 y_0=800000
tmerc lat_0=-42.886111111111 lon_0=170.97972222222 k=1 x_0=400000 y_0=800000
tmerc lat_0=-43.11 lon_0=170.26083333333 k=1 x_0=400000 y_0=800000
tmerc lat_0=-43.977777777778 lon_0=168.60611111111 k=1 x_0=400000 y_0=800000
tmerc lat_0=-43.590555555556 lon_0=172.72694444444 k=1 x_0=400000 y_0=800000
tmerc lat_0=-43.748611111111 lon_0=171.36055555556 k=1 x_0=400000 y_0=800000
tmerc lat_0=-44.401944444444 lon_0=171.05722222222 k=1 x_0=400000 y_0=800000
tmerc lat_0=-44.735 lon_0=169.4675 k=1 x_0=400000 y_0=800000
tmerc lat_0=-45.132777777778 lon_0=168.39861111111 k=1 x_0=400000 y_0=800000
tmerc lat_0=-45.563611111111 lon_0=167.73861111111 k=1 x_0=400000 y_0=800000
tmerc lat_0=-45.816111111111 lon_0=170.62833333333 k=1 x_0=400000 y_0=800000
tmerc lat_0=-45.861388888889 lon_0=170.2825 k=0.99996 x_0=400000 y_0=800000
tmerc lat_0=-46.6 lon_0=168.34277777778 k=1 x_0=400000 y_0=800000
tmerc lat_0=0 lon_0=165 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=171 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=177 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=4.6666666666667 lon_0=-1 k=0.99975 x_0=274319.73916336 y_0=0 to_meter=0.3047997101815088
tmerc lat_0=0 lon_0=-1 k=0.9996 x_0=500000 y_0=0
lcc lat_0=44 lon_0=-68.5 lat_1=60 lat_2=46 x_0=0 y_0=0
tmerc lat_0=0 lon_0=-105 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=-111 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=-117 k=0.9996 x_0=500000 y_0=0
lcc lat_0=46.5 lon_0=3 lat_1=49 lat_2=44 x_0=700000 y_0=6600000
lcc lat_0=-14.266666666667 lon_0=170 k=1 x_0=152400.30480061 y_0=0 lat_1=-14.266666666667 to_meter=0.30480060960121924
tmerc lat_0=53.5 lon_0=-8 k=0.99982 x_0=600000 y_0=750000
tmerc lat_0=6.6666666666667 lon_0=-12 k=1 x_0=152399.85509075 y_0=0 to_meter=0.3047997101815088
tmerc lat_0=6.6666666666667 lon_0=-12 k=1 x_0=243839.76814521 y_0=182879.82610891 to_meter=0.3047997101815088
laea lat_0=45 lon_0=-100 x_0=0 y_0=0
tmerc lat_0=0 lon_0=-5 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=9 k=1 x_0=3500000 y_0=0
tmerc lat_0=0 lon_0=12 k=1 x_0=4500000 y_0=0
tmerc lat_0=0 lon_0=15 k=1 x_0=5500000 y_0=0
tmerc lat_0=49.833333333333 lon_0=6.1666666666667 k=1 x_0=80000 y_0=100000
tmerc lat_0=0 lon_0=15 k=0.9999 x_0=500000 y_0=0
sterea lat_0=50.625 lon_0=21.083333333333 k=0.9998 x_0=4637000 y_0=5647000
sterea lat_0=53.001944444444 lon_0=21.502777777778 k=0.9998 x_0=4603000 y_0=5806000
sterea lat_0=53.583333333333 lon_0=17.008333333333 k=0.9998 x_0=3501000 y_0=5999000
sterea lat_0=51.670833333333 lon_0=16.672222222222 k=0.9998 x_0=3703000 y_0=5627000
tmerc lat_0=0 lon_0=18.958333333333 k=0.999983 x_0=237000 y_0=-4700000
tmerc lat_0=0 lon_0=15 k=0.999923 x_0=5500000 y_0=0
tmerc lat_0=0 lon_0=18 k=0.999923 x_0=6500000 y_0=0
tmerc lat_0=0 lon_0=21 k=0.999923 x_0=7500000 y_0=0
tmerc lat_0=0 lon_0=24 k=0.999923 x_0=8500000 y_0=0
tmerc lat_0=0 lon_0=19 k=0.9993 x_0=500000 y_0=-5300000
tmerc lat_0=0 lon_0=-33 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=-27 k=0.9996 x_0=500000 y_0=0
lcc lat_0=46.8 lon_0=2.3372291666667 k=0.99987742 x_0=600000 y_0=2200000 lat_1=46.8
tmerc lat_0=0 lon_0=173 k=0.9996 x_0=1600000 y_0=10000000
lcc lat_0=-14.266666666667 lon_0=-170 k=1 x_0=152400.30480061 y_0=0 lat_1=-14.266666666667 to_meter=0.30480060960121924
tmerc lat_0=0 lon_0=-171 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=9.5 k=0.99995 x_0=200000 y_0=0
tmerc lat_0=0 lon_0=12 k=0.99995 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=15 k=1 x_0=900000 y_0=0
tmerc lat_0=0 lon_0=21 k=1 x_0=4500000 y_0=0
sterea lat_0=46.5 lon_0=-66.5 k=0.999912 x_0=300000 y_0=800000
lcc lat_0=34.666666666667 lon_0=-86 lat_1=35.25 lat_2=36.416666666667 x_0=609601.21920244 y_0=30480.060960122 to_meter=0.30480060960121924
lcc lat_0=37.5 lon_0=-84.25 lat_1=37.966666666667 lat_2=38.966666666667 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=27 k=1 x_0=9500000 y_0=0
tmerc lat_0=0 lon_0=30 k=1 x_0=10500000 y_0=0
tmerc lat_0=0 lon_0=33 k=1 x_0=11500000 y_0=0
tmerc lat_0=0 lon_0=36 k=1 x_0=12500000 y_0=0
tmerc lat_0=0 lon_0=39 k=1 x_0=13500000 y_0=0
tmerc lat_0=0 lon_0=42 k=1 x_0=14500000 y_0=0
tmerc lat_0=0 lon_0=45 k=1 x_0=15500000 y_0=0
tmerc lat_0=0 lon_0=30 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=10.5 k=0.999 x_0=1000000 y_0=1000000
tmerc lat_0=0 lon_0=-51 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=-45 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=31 lon_0=-110.16666666667 k=0.9999 x_0=213360 y_0=0 to_meter=0.3048
tmerc lat_0=31 lon_0=-111.91666666667 k=0.9999 x_0=213360 y_0=0 to_meter=0.3048
tmerc lat_0=31 lon_0=-113.75 k=0.999933333 x_0=213360 y_0=0 to_meter=0.3048
lcc lat_0=39.333333333333 lon_0=-122 lat_1=41.666666666667 lat_2=40 x_0=2000000.0001016 y_0=500000.0001016 to_meter=0.30480060960121924
lcc lat_0=37.666666666667 lon_0=-122 lat_1=39.833333333333 lat_2=38.333333333333 x_0=2000000.0001016 y_0=500000.0001016 to_meter=0.30480060960121924
lcc lat_0=36.5 lon_0=-120.5 lat_1=38.433333333333 lat_2=37.066666666667 x_0=2000000.0001016 y_0=500000.0001016 to_meter=0.30480060960121924
lcc lat_0=35.333333333333 lon_0=-119 lat_1=37.25 lat_2=36 x_0=2000000.0001016 y_0=500000.0001016 to_meter=0.30480060960121924
lcc lat_0=33.5 lon_0=-118 lat_1=35.466666666667 lat_2=34.033333333333 x_0=2000000.0001016 y_0=500000.0001016 to_meter=0.30480060960121924
lcc lat_0=32.166666666667 lon_0=-116.25 lat_1=33.883333333333 lat_2=32.783333333333 x_0=2000000.0001016 y_0=500000.0001016 to_meter=0.30480060960121924
lcc lat_0=39.333333333333 lon_0=-105.5 lat_1=40.783333333333 lat_2=39.716666666667 x_0=914401.82880366 y_0=304800.60960122 to_meter=0.30480060960121924
lcc lat_0=37.833333333333 lon_0=-105.5 lat_1=39.75 lat_2=38.45 x_0=914401.82880366 y_0=304800.60960122 to_meter=0.30480060960121924
lcc lat_0=36.666666666667 lon_0=-105.5 lat_1=38.433333333333 lat_2=37.233333333333 x_0=914401.82880366 y_0=304800.60960122 to_meter=0.30480060960121924
lcc lat_0=40.833333333333 lon_0=-72.75 lat_1=41.866666666667 lat_2=41.2 x_0=304800.60960122 y_0=152400.30480061 to_meter=0.30480060960121924
tmerc lat_0=38 lon_0=-75.416666666667 k=0.999995 x_0=200000.0001016 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=24.333333333333 lon_0=-81 k=0.999941177 x_0=200000.0001016 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=24.333333333333 lon_0=-82 k=0.999941177 x_0=200000.0001016 y_0=0 to_meter=0.30480060960121924
lcc lat_0=29 lon_0=-84.5 lat_1=30.75 lat_2=29.583333333333 x_0=600000 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=30 lon_0=-82.166666666667 k=0.9999 x_0=200000.0001016 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=30 lon_0=-84.166666666667 k=0.9999 x_0=699999.9998984 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=41.666666666667 lon_0=-112.16666666667 k=0.999947368 x_0=200000.0001016 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=41.666666666667 lon_0=-114 k=0.999947368 x_0=500000.0001016 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=41.666666666667 lon_0=-115.75 k=0.999933333 x_0=800000.0001016 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=37.5 lon_0=-85.666666666667 k=0.999966667 x_0=99999.9998984 y_0=249364.99873 to_meter=0.30480060960121924
tmerc lat_0=37.5 lon_0=-87.083333333333 k=0.999966667 x_0=900000 y_0=249364.99873 to_meter=0.30480060960121924
lcc lat_0=37.5 lon_0=-84.25 lat_1=37.966666666667 lat_2=38.966666666667 x_0=500000.0001016 y_0=0 to_meter=0.30480060960121924
lcc lat_0=36.333333333333 lon_0=-85.75 lat_1=37.933333333333 lat_2=36.733333333333 x_0=500000.0001016 y_0=500000.0001016 to_meter=0.30480060960121924
lcc lat_0=37.666666666667 lon_0=-77 lat_1=39.45 lat_2=38.3 x_0=399999.9998984 y_0=0 to_meter=0.30480060960121924
lcc lat_0=41 lon_0=-71.5 lat_1=42.683333333333 lat_2=41.716666666667 x_0=200000.0001016 y_0=750000 to_meter=0.30480060960121924
lcc lat_0=41 lon_0=-70.5 lat_1=41.483333333333 lat_2=41.283333333333 x_0=500000.0001016 y_0=0 to_meter=0.30480060960121924
lcc lat_0=44.783333333333 lon_0=-87 lat_1=47.083333333333 lat_2=45.483333333333 x_0=7999999.999968 y_0=0 to_meter=0.3048
lcc lat_0=43.316666666667 lon_0=-84.366666666667 lat_1=45.7 lat_2=44.183333333333 x_0=5999999.999976 y_0=0 to_meter=0.3048
lcc lat_0=41.5 lon_0=-84.366666666667 lat_1=43.666666666667 lat_2=42.1 x_0=3999999.999984 y_0=0 to_meter=0.3048
tmerc lat_0=29.5 lon_0=-88.833333333333 k=0.99995 x_0=300000 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=29.5 lon_0=-90.333333333333 k=0.99995 x_0=699999.9998984 y_0=0 to_meter=0.30480060960121924
lcc lat_0=44.25 lon_0=-109.5 lat_1=49 lat_2=45 x_0=599999.9999976 y_0=0 to_meter=0.3048
tmerc lat_0=31 lon_0=-104.33333333333 k=0.999909091 x_0=165000 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=31 lon_0=-106.25 k=0.9999 x_0=500000.0001016 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=31 lon_0=-107.83333333333 k=0.999916667 x_0=830000.0001016 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=38.833333333333 lon_0=-74.5 k=0.9999 x_0=150000 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=40 lon_0=-76.583333333333 k=0.9999375 x_0=249999.9998984 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=40 lon_0=-78.583333333333 k=0.9999375 x_0=350000.0001016 y_0=0 to_meter=0.30480060960121924
lcc lat_0=40.166666666667 lon_0=-74 lat_1=41.033333333333 lat_2=40.666666666667 x_0=300000 y_0=0 to_meter=0.30480060960121924
lcc lat_0=33.75 lon_0=-79 lat_1=36.166666666667 lat_2=34.333333333333 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=47 lon_0=-100.5 lat_1=48.733333333333 lat_2=47.433333333333 x_0=599999.9999976 y_0=0 to_meter=0.3048
lcc lat_0=45.666666666667 lon_0=-100.5 lat_1=47.483333333333 lat_2=46.183333333333 x_0=599999.9999976 y_0=0 to_meter=0.3048
lcc lat_0=35 lon_0=-98 lat_1=36.766666666667 lat_2=35.566666666667 x_0=600000 y_0=0 to_meter=0.30480060960121924
lcc lat_0=33.333333333333 lon_0=-98 lat_1=35.233333333333 lat_2=33.933333333333 x_0=600000 y_0=0 to_meter=0.30480060960121924
lcc lat_0=43.666666666667 lon_0=-120.5 lat_1=46 lat_2=44.333333333333 x_0=2500000.0001424 y_0=0 to_meter=0.3048
lcc lat_0=41.666666666667 lon_0=-120.5 lat_1=44 lat_2=42.333333333333 x_0=1500000.0001464 y_0=0 to_meter=0.3048
lcc lat_0=40.166666666667 lon_0=-77.75 lat_1=41.95 lat_2=40.883333333333 x_0=600000 y_0=0 to_meter=0.30480060960121924
lcc lat_0=39.333333333333 lon_0=-77.75 lat_1=40.966666666667 lat_2=39.933333333333 x_0=600000 y_0=0 to_meter=0.30480060960121924
lcc lat_0=31.833333333333 lon_0=-81 lat_1=34.833333333333 lat_2=32.5 x_0=609600 y_0=0 to_meter=0.3048
lcc lat_0=34.333333333333 lon_0=-86 lat_1=36.416666666667 lat_2=35.25 x_0=600000 y_0=0 to_meter=0.30480060960121924
lcc lat_0=34 lon_0=-101.5 lat_1=36.183333333333 lat_2=34.65 x_0=200000.0001016 y_0=999999.9998984 to_meter=0.30480060960121924
lcc lat_0=31.666666666667 lon_0=-98.5 lat_1=33.966666666667 lat_2=32.133333333333 x_0=600000 y_0=2000000.0001016 to_meter=0.30480060960121924
lcc lat_0=29.666666666667 lon_0=-100.33333333333 lat_1=31.883333333333 lat_2=30.116666666667 x_0=699999.9998984 y_0=3000000 to_meter=0.30480060960121924
lcc lat_0=27.833333333333 lon_0=-99 lat_1=30.283333333333 lat_2=28.383333333333 x_0=600000 y_0=3999999.9998984 to_meter=0.30480060960121924
lcc lat_0=25.666666666667 lon_0=-98.5 lat_1=27.833333333333 lat_2=26.166666666667 x_0=300000 y_0=5000000.0001016 to_meter=0.30480060960121924
lcc lat_0=40.333333333333 lon_0=-111.5 lat_1=41.783333333333 lat_2=40.716666666667 x_0=500000.0001504 y_0=999999.999996 to_meter=0.3048
lcc lat_0=38.333333333333 lon_0=-111.5 lat_1=40.65 lat_2=39.016666666667 x_0=500000.0001504 y_0=1999999.999992 to_meter=0.3048
lcc lat_0=36.666666666667 lon_0=-111.5 lat_1=38.35 lat_2=37.216666666667 x_0=500000.0001504 y_0=2999999.999988 to_meter=0.3048
lcc lat_0=37.666666666667 lon_0=-78.5 lat_1=39.2 lat_2=38.033333333333 x_0=3500000.0001016 y_0=2000000.0001016 to_meter=0.30480060960121924
lcc lat_0=36.333333333333 lon_0=-78.5 lat_1=37.966666666667 lat_2=36.766666666667 x_0=3500000.0001016 y_0=999999.9998984 to_meter=0.30480060960121924
lcc lat_0=47 lon_0=-120.83333333333 lat_1=48.733333333333 lat_2=47.5 x_0=500000.0001016 y_0=0 to_meter=0.30480060960121924
lcc lat_0=45.333333333333 lon_0=-120.5 lat_1=47.333333333333 lat_2=45.833333333333 x_0=500000.0001016 y_0=0 to_meter=0.30480060960121924
lcc lat_0=45.166666666667 lon_0=-90 lat_1=46.766666666667 lat_2=45.566666666667 x_0=600000 y_0=0 to_meter=0.30480060960121924
lcc lat_0=43.833333333333 lon_0=-90 lat_1=45.5 lat_2=44.25 x_0=600000 y_0=0 to_meter=0.30480060960121924
lcc lat_0=42 lon_0=-90 lat_1=44.066666666667 lat_2=42.733333333333 x_0=600000 y_0=0 to_meter=0.30480060960121924
sterea lat_0=47.25 lon_0=-63 k=0.999912 x_0=700000 y_0=400000
sterea lat_0=47.25 lon_0=-63 k=0.999912 x_0=400000 y_0=800000
tmerc lat_0=0 lon_0=-61.5 k=0.9999 x_0=4500000 y_0=0
tmerc lat_0=0 lon_0=-64.5 k=0.9999 x_0=5500000 y_0=0
tmerc lat_0=0 lon_0=109 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=116 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=132 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=6 k=0.9996 x_0=500000 y_0=0
cass lat_0=10.441666666667 lon_0=-61.333333333333 x_0=86501.46392052 y_0=65379.0134283 to_meter=0.3047972654
tmerc lat_0=0 lon_0=-63 k=0.9996 x_0=500000 y_0=10000000
lcc lat_0=6 lon_0=-66 lat_1=9 lat_2=3 x_0=1000000 y_0=1000000
lcc lat_0=25.08951 lon_0=48 lat_1=17 lat_2=33 x_0=0 y_0=0
tmerc lat_0=0 lon_0=27 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=30 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=33 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=36 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=39 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=42 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=45 k=1 x_0=500000 y_0=0
tmerc lat_0=22.312133333333 lon_0=114.17855555556 k=1 x_0=836694.05 y_0=819069.8
tmerc lat_0=0 lon_0=75 k=1 x_0=13500000 y_0=0
tmerc lat_0=0 lon_0=81 k=1 x_0=14500000 y_0=0
tmerc lat_0=0 lon_0=87 k=1 x_0=15500000 y_0=0
tmerc lat_0=0 lon_0=93 k=1 x_0=16500000 y_0=0
tmerc lat_0=0 lon_0=99 k=1 x_0=17500000 y_0=0
tmerc lat_0=0 lon_0=117 k=1 x_0=20500000 y_0=0
tmerc lat_0=0 lon_0=123 k=1 x_0=21500000 y_0=0
tmerc lat_0=0 lon_0=129 k=1 x_0=22500000 y_0=0
tmerc lat_0=0 lon_0=135 k=1 x_0=23500000 y_0=0
tmerc lat_0=0 lon_0=75 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=81 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=87 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=93 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=99 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=105 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=111 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=117 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=123 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=129 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=135 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=75 k=1 x_0=25500000 y_0=0
tmerc lat_0=0 lon_0=78 k=1 x_0=26500000 y_0=0
tmerc lat_0=0 lon_0=81 k=1 x_0=27500000 y_0=0
tmerc lat_0=0 lon_0=84 k=1 x_0=28500000 y_0=0
tmerc lat_0=0 lon_0=87 k=1 x_0=29500000 y_0=0
tmerc lat_0=0 lon_0=90 k=1 x_0=30500000 y_0=0
tmerc lat_0=0 lon_0=93 k=1 x_0=31500000 y_0=0
tmerc lat_0=0 lon_0=96 k=1 x_0=32500000 y_0=0
tmerc lat_0=0 lon_0=99 k=1 x_0=33500000 y_0=0
tmerc lat_0=0 lon_0=102 k=1 x_0=34500000 y_0=0
tmerc lat_0=0 lon_0=105 k=1 x_0=35500000 y_0=0
tmerc lat_0=0 lon_0=108 k=1 x_0=36500000 y_0=0
tmerc lat_0=0 lon_0=111 k=1 x_0=37500000 y_0=0
tmerc lat_0=0 lon_0=114 k=1 x_0=38500000 y_0=0
tmerc lat_0=0 lon_0=117 k=1 x_0=39500000 y_0=0
tmerc lat_0=0 lon_0=120 k=1 x_0=40500000 y_0=0
tmerc lat_0=0 lon_0=123 k=1 x_0=41500000 y_0=0
tmerc lat_0=0 lon_0=126 k=1 x_0=42500000 y_0=0
tmerc lat_0=0 lon_0=129 k=1 x_0=43500000 y_0=0
tmerc lat_0=0 lon_0=132 k=1 x_0=44500000 y_0=0
tmerc lat_0=0 lon_0=135 k=1 x_0=45500000 y_0=0
tmerc lat_0=0 lon_0=78 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=84 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=90 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=96 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=102 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=108 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=114 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=120 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=126 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=132 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=21 k=1 x_0=1500000 y_0=0
tmerc lat_0=0 lon_0=24 k=1 x_0=2500000 y_0=0
tmerc lat_0=0 lon_0=27 k=1 x_0=3500000 y_0=0
tmerc lat_0=0 lon_0=30 k=1 x_0=4500000 y_0=0
tmerc lat_0=0 lon_0=15.808277777778 k=1 x_0=1500000 y_0=0
tmerc lat_0=33 lon_0=129.5 k=0.9999 x_0=0 y_0=0
tmerc lat_0=33 lon_0=131 k=0.9999 x_0=0 y_0=0
tmerc lat_0=36 lon_0=132.16666666667 k=0.9999 x_0=0 y_0=0
tmerc lat_0=33 lon_0=133.5 k=0.9999 x_0=0 y_0=0
tmerc lat_0=36 lon_0=134.33333333333 k=0.9999 x_0=0 y_0=0
tmerc lat_0=36 lon_0=136 k=0.9999 x_0=0 y_0=0
tmerc lat_0=36 lon_0=137.16666666667 k=0.9999 x_0=0 y_0=0
tmerc lat_0=36 lon_0=138.5 k=0.9999 x_0=0 y_0=0
tmerc lat_0=36 lon_0=139.83333333333 k=0.9999 x_0=0 y_0=0
tmerc lat_0=40 lon_0=140.83333333333 k=0.9999 x_0=0 y_0=0
tmerc lat_0=44 lon_0=140.25 k=0.9999 x_0=0 y_0=0
tmerc lat_0=44 lon_0=142.25 k=0.9999 x_0=0 y_0=0
tmerc lat_0=44 lon_0=144.25 k=0.9999 x_0=0 y_0=0
tmerc lat_0=26 lon_0=142 k=0.9999 x_0=0 y_0=0
tmerc lat_0=26 lon_0=127.5 k=0.9999 x_0=0 y_0=0
tmerc lat_0=26 lon_0=124 k=0.9999 x_0=0 y_0=0
tmerc lat_0=26 lon_0=131 k=0.9999 x_0=0 y_0=0
tmerc lat_0=20 lon_0=136 k=0.9999 x_0=0 y_0=0
tmerc lat_0=26 lon_0=154 k=0.9999 x_0=0 y_0=0
tmerc lat_0=0 lon_0=21 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=51 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=57 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=63 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=69 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=141 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=147 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=153 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=159 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=165 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=171 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=177 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=-177 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=-171 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=9 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=15 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=21 k=1 x_0=7500000 y_0=0
tmerc lat_0=0 lon_0=24 k=1 x_0=8500000 y_0=0
tmerc lat_0=0 lon_0=48 k=1 x_0=16500000 y_0=0
tmerc lat_0=0 lon_0=51 k=1 x_0=17500000 y_0=0
tmerc lat_0=0 lon_0=54 k=1 x_0=18500000 y_0=0
tmerc lat_0=0 lon_0=57 k=1 x_0=19500000 y_0=0
tmerc lat_0=0 lon_0=60 k=1 x_0=20500000 y_0=0
tmerc lat_0=0 lon_0=63 k=1 x_0=21500000 y_0=0
tmerc lat_0=0 lon_0=66 k=1 x_0=22500000 y_0=0
tmerc lat_0=0 lon_0=69 k=1 x_0=23500000 y_0=0
tmerc lat_0=0 lon_0=72 k=1 x_0=24500000 y_0=0
tmerc lat_0=0 lon_0=117 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=138 k=1 x_0=46500000 y_0=0
tmerc lat_0=0 lon_0=141 k=1 x_0=47500000 y_0=0
tmerc lat_0=0 lon_0=144 k=1 x_0=48500000 y_0=0
tmerc lat_0=0 lon_0=147 k=1 x_0=49500000 y_0=0
tmerc lat_0=0 lon_0=150 k=1 x_0=50500000 y_0=0
tmerc lat_0=0 lon_0=153 k=1 x_0=51500000 y_0=0
tmerc lat_0=0 lon_0=156 k=1 x_0=52500000 y_0=0
tmerc lat_0=0 lon_0=159 k=1 x_0=53500000 y_0=0
tmerc lat_0=0 lon_0=162 k=1 x_0=54500000 y_0=0
tmerc lat_0=0 lon_0=165 k=1 x_0=55500000 y_0=0
tmerc lat_0=0 lon_0=168 k=1 x_0=56500000 y_0=0
tmerc lat_0=0 lon_0=171 k=1 x_0=57500000 y_0=0
tmerc lat_0=0 lon_0=174 k=1 x_0=58500000 y_0=0
tmerc lat_0=0 lon_0=177 k=1 x_0=59500000 y_0=0
tmerc lat_0=0 lon_0=180 k=1 x_0=60000000 y_0=0
tmerc lat_0=0 lon_0=-177 k=1 x_0=61500000 y_0=0
tmerc lat_0=0 lon_0=-174 k=1 x_0=62500000 y_0=0
tmerc lat_0=0 lon_0=-171 k=1 x_0=63500000 y_0=0
tmerc lat_0=0 lon_0=-168 k=1 x_0=64500000 y_0=0
tmerc lat_0=0 lon_0=24 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=48 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=54 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=60 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=66 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=72 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=24 k=0.9998 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=138 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=144 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=150 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=156 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=162 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=168 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=174 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=180 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=-174 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=-168 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=33 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=39 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=30.5 lon_0=-85.833333333333 k=0.99996 x_0=200000 y_0=0
tmerc lat_0=30 lon_0=-87.5 k=0.999933333 x_0=600000 y_0=0
tmerc lat_0=31 lon_0=-110.16666666667 k=0.9999 x_0=213360 y_0=0
tmerc lat_0=31 lon_0=-111.91666666667 k=0.9999 x_0=213360 y_0=0
tmerc lat_0=31 lon_0=-113.75 k=0.999933333 x_0=213360 y_0=0
lcc lat_0=34.333333333333 lon_0=-92 lat_1=36.233333333333 lat_2=34.933333333333 x_0=400000 y_0=0
lcc lat_0=32.666666666667 lon_0=-92 lat_1=34.766666666667 lat_2=33.3 x_0=400000 y_0=400000
lcc lat_0=39.333333333333 lon_0=-122 lat_1=41.666666666667 lat_2=40 x_0=2000000 y_0=500000
lcc lat_0=37.666666666667 lon_0=-122 lat_1=39.833333333333 lat_2=38.333333333333 x_0=2000000 y_0=500000
lcc lat_0=36.5 lon_0=-120.5 lat_1=38.433333333333 lat_2=37.066666666667 x_0=2000000 y_0=500000
lcc lat_0=35.333333333333 lon_0=-119 lat_1=37.25 lat_2=36 x_0=2000000 y_0=500000
lcc lat_0=33.5 lon_0=-118 lat_1=35.466666666667 lat_2=34.033333333333 x_0=2000000 y_0=500000
lcc lat_0=32.166666666667 lon_0=-116.25 lat_1=33.883333333333 lat_2=32.783333333333 x_0=2000000 y_0=500000
lcc lat_0=39.333333333333 lon_0=-105.5 lat_1=40.783333333333 lat_2=39.716666666667 x_0=914401.8289 y_0=304800.6096
lcc lat_0=37.833333333333 lon_0=-105.5 lat_1=39.75 lat_2=38.45 x_0=914401.8289 y_0=304800.6096
lcc lat_0=36.666666666667 lon_0=-105.5 lat_1=38.433333333333 lat_2=37.233333333333 x_0=914401.8289 y_0=304800.6096
lcc lat_0=40.833333333333 lon_0=-72.75 lat_1=41.866666666667 lat_2=41.2 x_0=304800.6096 y_0=152400.3048
tmerc lat_0=38 lon_0=-75.416666666667 k=0.999995 x_0=200000 y_0=0
tmerc lat_0=24.333333333333 lon_0=-81 k=0.999941177 x_0=200000 y_0=0
tmerc lat_0=24.333333333333 lon_0=-82 k=0.999941177 x_0=200000 y_0=0
lcc lat_0=29 lon_0=-84.5 lat_1=30.75 lat_2=29.583333333333 x_0=600000 y_0=0
tmerc lat_0=30 lon_0=-82.166666666667 k=0.9999 x_0=200000 y_0=0
tmerc lat_0=30 lon_0=-84.166666666667 k=0.9999 x_0=700000 y_0=0
tmerc lat_0=18.833333333333 lon_0=-155.5 k=0.999966667 x_0=500000 y_0=0
tmerc lat_0=20.333333333333 lon_0=-156.66666666667 k=0.999966667 x_0=500000 y_0=0
tmerc lat_0=21.166666666667 lon_0=-158 k=0.99999 x_0=500000 y_0=0
tmerc lat_0=21.833333333333 lon_0=-159.5 k=0.99999 x_0=500000 y_0=0
tmerc lat_0=21.666666666667 lon_0=-160.16666666667 k=1 x_0=500000 y_0=0
tmerc lat_0=41.666666666667 lon_0=-112.16666666667 k=0.999947368 x_0=200000 y_0=0
tmerc lat_0=41.666666666667 lon_0=-114 k=0.999947368 x_0=500000 y_0=0
tmerc lat_0=41.666666666667 lon_0=-115.75 k=0.999933333 x_0=800000 y_0=0
tmerc lat_0=36.666666666667 lon_0=-88.333333333333 k=0.999975 x_0=300000 y_0=0
tmerc lat_0=36.666666666667 lon_0=-90.166666666667 k=0.999941177 x_0=700000 y_0=0
tmerc lat_0=37.5 lon_0=-85.666666666667 k=0.999966667 x_0=100000 y_0=250000
tmerc lat_0=37.5 lon_0=-87.083333333333 k=0.999966667 x_0=900000 y_0=250000
lcc lat_0=41.5 lon_0=-93.5 lat_1=43.266666666667 lat_2=42.066666666667 x_0=1500000 y_0=1000000
lcc lat_0=40 lon_0=-93.5 lat_1=41.783333333333 lat_2=40.616666666667 x_0=500000 y_0=0
lcc lat_0=38.333333333333 lon_0=-98 lat_1=39.783333333333 lat_2=38.716666666667 x_0=400000 y_0=0
lcc lat_0=36.666666666667 lon_0=-98.5 lat_1=38.566666666667 lat_2=37.266666666667 x_0=400000 y_0=400000
lcc lat_0=36.333333333333 lon_0=-85.75 lat_1=37.933333333333 lat_2=36.733333333333 x_0=500000 y_0=500000
lcc lat_0=30.5 lon_0=-92.5 lat_1=32.666666666667 lat_2=31.166666666667 x_0=1000000 y_0=0
lcc lat_0=28.5 lon_0=-91.333333333333 lat_1=30.7 lat_2=29.3 x_0=1000000 y_0=0
tmerc lat_0=43.666666666667 lon_0=-68.5 k=0.9999 x_0=300000 y_0=0
tmerc lat_0=42.833333333333 lon_0=-70.166666666667 k=0.999966667 x_0=900000 y_0=0
lcc lat_0=37.666666666667 lon_0=-77 lat_1=39.45 lat_2=38.3 x_0=400000 y_0=0
lcc lat_0=41 lon_0=-71.5 lat_1=42.683333333333 lat_2=41.716666666667 x_0=200000 y_0=750000
lcc lat_0=41 lon_0=-70.5 lat_1=41.483333333333 lat_2=41.283333333333 x_0=500000 y_0=0
lcc lat_0=44.783333333333 lon_0=-87 lat_1=47.083333333333 lat_2=45.483333333333 x_0=8000000 y_0=0
lcc lat_0=43.316666666667 lon_0=-84.366666666667 lat_1=45.7 lat_2=44.183333333333 x_0=6000000 y_0=0
lcc lat_0=41.5 lon_0=-84.366666666667 lat_1=43.666666666667 lat_2=42.1 x_0=4000000 y_0=0
lcc lat_0=46.5 lon_0=-93.1 lat_1=48.633333333333 lat_2=47.033333333333 x_0=800000 y_0=100000
lcc lat_0=45 lon_0=-94.25 lat_1=47.05 lat_2=45.616666666667 x_0=800000 y_0=100000
lcc lat_0=43 lon_0=-94 lat_1=45.216666666667 lat_2=43.783333333333 x_0=800000 y_0=100000
tmerc lat_0=29.5 lon_0=-88.833333333333 k=0.99995 x_0=300000 y_0=0
tmerc lat_0=29.5 lon_0=-90.333333333333 k=0.99995 x_0=700000 y_0=0
tmerc lat_0=35.833333333333 lon_0=-90.5 k=0.999933333 x_0=250000 y_0=0
tmerc lat_0=35.833333333333 lon_0=-92.5 k=0.999933333 x_0=500000 y_0=0
tmerc lat_0=36.166666666667 lon_0=-94.5 k=0.999941177 x_0=850000 y_0=0
lcc lat_0=44.25 lon_0=-109.5 lat_1=49 lat_2=45 x_0=600000 y_0=0
lcc lat_0=39.833333333333 lon_0=-100 lat_1=43 lat_2=40 x_0=500000 y_0=0
tmerc lat_0=34.75 lon_0=-115.58333333333 k=0.9999 x_0=200000 y_0=8000000
tmerc lat_0=34.75 lon_0=-116.66666666667 k=0.9999 x_0=500000 y_0=6000000
tmerc lat_0=34.75 lon_0=-118.58333333333 k=0.9999 x_0=800000 y_0=4000000
tmerc lat_0=42.5 lon_0=-71.666666666667 k=0.999966667 x_0=300000 y_0=0
tmerc lat_0=38.833333333333 lon_0=-74.5 k=0.9999 x_0=150000 y_0=0
tmerc lat_0=31 lon_0=-104.33333333333 k=0.999909091 x_0=165000 y_0=0
tmerc lat_0=31 lon_0=-106.25 k=0.9999 x_0=500000 y_0=0
tmerc lat_0=31 lon_0=-107.83333333333 k=0.999916667 x_0=830000 y_0=0
tmerc lat_0=40 lon_0=-76.583333333333 k=0.9999375 x_0=250000 y_0=0
tmerc lat_0=40 lon_0=-78.583333333333 k=0.9999375 x_0=350000 y_0=0
lcc lat_0=40.166666666667 lon_0=-74 lat_1=41.033333333333 lat_2=40.666666666667 x_0=300000 y_0=0
lcc lat_0=47 lon_0=-100.5 lat_1=48.733333333333 lat_2=47.433333333333 x_0=600000 y_0=0
lcc lat_0=45.666666666667 lon_0=-100.5 lat_1=47.483333333333 lat_2=46.183333333333 x_0=600000 y_0=0
lcc lat_0=39.666666666667 lon_0=-82.5 lat_1=41.7 lat_2=40.433333333333 x_0=600000 y_0=0
lcc lat_0=38 lon_0=-82.5 lat_1=40.033333333333 lat_2=38.733333333333 x_0=600000 y_0=0
lcc lat_0=35 lon_0=-98 lat_1=36.766666666667 lat_2=35.566666666667 x_0=600000 y_0=0
lcc lat_0=33.333333333333 lon_0=-98 lat_1=35.233333333333 lat_2=33.933333333333 x_0=600000 y_0=0
lcc lat_0=43.666666666667 lon_0=-120.5 lat_1=46 lat_2=44.333333333333 x_0=2500000 y_0=0
lcc lat_0=41.666666666667 lon_0=-120.5 lat_1=44 lat_2=42.333333333333 x_0=1500000 y_0=0
tmerc lat_0=41.083333333333 lon_0=-71.5 k=0.99999375 x_0=100000 y_0=0
lcc lat_0=43.833333333333 lon_0=-100 lat_1=45.683333333333 lat_2=44.416666666667 x_0=600000 y_0=0
lcc lat_0=42.333333333333 lon_0=-100.33333333333 lat_1=44.4 lat_2=42.833333333333 x_0=600000 y_0=0
lcc lat_0=34.333333333333 lon_0=-86 lat_1=36.416666666667 lat_2=35.25 x_0=600000 y_0=0
lcc lat_0=34 lon_0=-101.5 lat_1=36.183333333333 lat_2=34.65 x_0=200000 y_0=1000000
lcc lat_0=31.666666666667 lon_0=-98.5 lat_1=33.966666666667 lat_2=32.133333333333 x_0=600000 y_0=2000000
lcc lat_0=29.666666666667 lon_0=-100.33333333333 lat_1=31.883333333333 lat_2=30.116666666667 x_0=700000 y_0=3000000
lcc lat_0=27.833333333333 lon_0=-99 lat_1=30.283333333333 lat_2=28.383333333333 x_0=600000 y_0=4000000
lcc lat_0=25.666666666667 lon_0=-98.5 lat_1=27.833333333333 lat_2=26.166666666667 x_0=300000 y_0=5000000
lcc lat_0=40.333333333333 lon_0=-111.5 lat_1=41.783333333333 lat_2=40.716666666667 x_0=500000 y_0=1000000
lcc lat_0=38.333333333333 lon_0=-111.5 lat_1=40.65 lat_2=39.016666666667 x_0=500000 y_0=2000000
lcc lat_0=36.666666666667 lon_0=-111.5 lat_1=38.35 lat_2=37.216666666667 x_0=500000 y_0=3000000
tmerc lat_0=42.5 lon_0=-72.5 k=0.999964286 x_0=500000 y_0=0
lcc lat_0=37.666666666667 lon_0=-78.5 lat_1=39.2 lat_2=38.033333333333 x_0=3500000 y_0=2000000
lcc lat_0=36.333333333333 lon_0=-78.5 lat_1=37.966666666667 lat_2=36.766666666667 x_0=3500000 y_0=1000000
lcc lat_0=47 lon_0=-120.83333333333 lat_1=48.733333333333 lat_2=47.5 x_0=500000 y_0=0
lcc lat_0=45.333333333333 lon_0=-120.5 lat_1=47.333333333333 lat_2=45.833333333333 x_0=500000 y_0=0
lcc lat_0=38.5 lon_0=-79.5 lat_1=40.25 lat_2=39 x_0=600000 y_0=0
lcc lat_0=37 lon_0=-81 lat_1=38.883333333333 lat_2=37.483333333333 x_0=600000 y_0=0
lcc lat_0=45.166666666667 lon_0=-90 lat_1=46.766666666667 lat_2=45.566666666667 x_0=600000 y_0=0
lcc lat_0=43.833333333333 lon_0=-90 lat_1=45.5 lat_2=44.25 x_0=600000 y_0=0
lcc lat_0=42 lon_0=-90 lat_1=44.066666666667 lat_2=42.733333333333 x_0=600000 y_0=0
tmerc lat_0=40.5 lon_0=-105.16666666667 k=0.9999375 x_0=200000 y_0=0
tmerc lat_0=40.5 lon_0=-107.33333333333 k=0.9999375 x_0=400000 y_0=100000
tmerc lat_0=40.5 lon_0=-108.75 k=0.9999375 x_0=600000 y_0=0
tmerc lat_0=40.5 lon_0=-110.08333333333 k=0.9999375 x_0=800000 y_0=100000
lcc lat_0=17.833333333333 lon_0=-66.433333333333 lat_1=18.433333333333 lat_2=18.033333333333 x_0=200000 y_0=200000
tmerc lat_0=0 lon_0=13 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=24.45 lon_0=51.216666666667 k=0.99999 x_0=200000 y_0=300000
merc lat_0=0 lon_0=110 k=0.997 x_0=3900000 y_0=900000
tmerc lat_0=0.11666666666667 lon_0=41.533333333333 k=1 x_0=1300000 y_0=0
tmerc lat_0=0.11666666666667 lon_0=44.533333333333 k=1 x_0=2300000 y_0=0
tmerc lat_0=0.11666666666667 lon_0=47.533333333333 k=1 x_0=3300000 y_0=0
tmerc lat_0=0.11666666666667 lon_0=50.533333333333 k=1 x_0=4300000 y_0=0
tmerc lat_0=0.13333333333333 lon_0=50.766666666667 k=1 x_0=2300000 y_0=0
tmerc lat_0=0.13333333333333 lon_0=53.766666666667 k=1 x_0=3300000 y_0=0
tmerc lat_0=0.13333333333333 lon_0=56.766666666667 k=1 x_0=4300000 y_0=0
aea lat_0=50 lon_0=-154 lat_1=55 lat_2=65 x_0=0 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=37.5 lon_0=-85.666666666667 k=0.999966667 x_0=99999.9998984 y_0=249999.9998984 to_meter=0.30480060960121924
tmerc lat_0=37.5 lon_0=-87.083333333333 k=0.999966667 x_0=900000 y_0=249999.9998984 to_meter=0.30480060960121924
tmerc lat_0=0 lon_0=57 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=-147 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=-153 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=-141 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=69 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=45 k=0.9996 x_0=500000 y_0=10000000
lcc lat_0=-21.5 lon_0=166 lat_1=-20.666666666667 lat_2=-22.333333333333 x_0=400000 y_0=300000
tmerc lat_0=0 lon_0=-177 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=-21.116666666667 lon_0=55.533333333333 k=1 x_0=50000 y_0=160000
lcc lat_0=41.75 lon_0=-120.5 lat_1=43 lat_2=45.5 x_0=400000 y_0=0
lcc lat_0=41.75 lon_0=-120.5 lat_1=43 lat_2=45.5 x_0=399999.9999984 y_0=0 to_meter=0.3048
tmerc lat_0=0 lon_0=9 k=0.9996 x_0=1500000 y_0=0
tmerc lat_0=0 lon_0=15 k=0.9996 x_0=2520000 y_0=0
aea lat_0=45 lon_0=-126 lat_1=50 lat_2=58.5 x_0=1000000 y_0=0
tmerc lat_0=0 lon_0=12 k=1 x_0=150000 y_0=0
tmerc lat_0=0 lon_0=13.5 k=1 x_0=150000 y_0=0
tmerc lat_0=0 lon_0=15 k=1 x_0=150000 y_0=0
tmerc lat_0=0 lon_0=16.5 k=1 x_0=150000 y_0=0
tmerc lat_0=0 lon_0=18 k=1 x_0=150000 y_0=0
tmerc lat_0=0 lon_0=14.25 k=1 x_0=150000 y_0=0
tmerc lat_0=0 lon_0=15.75 k=1 x_0=150000 y_0=0
tmerc lat_0=0 lon_0=17.25 k=1 x_0=150000 y_0=0
tmerc lat_0=0 lon_0=18.75 k=1 x_0=150000 y_0=0
tmerc lat_0=0 lon_0=20.25 k=1 x_0=150000 y_0=0
tmerc lat_0=0 lon_0=21.75 k=1 x_0=150000 y_0=0
tmerc lat_0=0 lon_0=23.25 k=1 x_0=150000 y_0=0
tmerc lat_0=0 lon_0=11.308277777778 k=1 x_0=1500000 y_0=0
tmerc lat_0=0 lon_0=13.558277777778 k=1 x_0=1500000 y_0=0
tmerc lat_0=0 lon_0=18.058277777778 k=1 x_0=1500000 y_0=0
tmerc lat_0=0 lon_0=20.308277777778 k=1 x_0=1500000 y_0=0
tmerc lat_0=0 lon_0=22.558277777778 k=1 x_0=1500000 y_0=0
stere lat_ts=-71 lon_0=0 x_0=0 y_0=0 lat_0=-90
stere lat_ts=-71 lon_0=70 x_0=6000000 y_0=6000000 lat_0=-90
lcc lat_0=-50 lon_0=70 lat_1=-68.5 lat_2=-74.5 x_0=6000000 y_0=6000000
lcc lat_0=52 lon_0=10 lat_1=35 lat_2=65 x_0=4000000 y_0=2800000
laea lat_0=52 lon_0=10 x_0=4321000 y_0=3210000
tmerc lat_0=0 lon_0=-21 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=3 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=33 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=39 k=0.9996 x_0=500000 y_0=0
lcc lat_0=65 lon_0=-19 lat_1=64.25 lat_2=65.75 x_0=500000 y_0=500000
tmerc lat_0=0 lon_0=-8.5 k=1 x_0=50000 y_0=-7800000
tmerc lat_0=0 lon_0=24 k=0.9996 x_0=500000 y_0=-6000000
tmerc lat_0=0 lon_0=37 k=0.9998 x_0=500000 y_0=-3000000
cass lat_0=52.418648277778 lon_0=13.627203666667 x_0=40000 y_0=10000
tmerc lat_0=0 lon_0=-90 k=0.9996 x_0=500000 y_0=-4500000
tmerc lat_0=0 lon_0=-90 k=0.9996 x_0=520000 y_0=-4480000
tmerc lat_0=43.833333333333 lon_0=-67.875 k=0.99998 x_0=700000 y_0=0
tmerc lat_0=43 lon_0=-69.125 k=0.99998 x_0=500000 y_0=0
tmerc lat_0=42.833333333333 lon_0=-70.375 k=0.99998 x_0=300000 y_0=0
omerc no_uoff lat_0=45.309166666667 lonc=-86 alpha=337.25556 gamma=337.25556 k=0.9996 x_0=2546731.496 y_0=-4354009.816
lcc lat_0=31.166666666667 lon_0=-100 lat_1=27.416666666667 lat_2=34.916666666667 x_0=914400 y_0=914400 to_meter=0.3048
lcc lat_0=31.166666666667 lon_0=-100 lat_1=27.416666666667 lat_2=34.916666666667 x_0=1000000 y_0=1000000
lcc lat_0=18 lon_0=-100 lat_1=27.5 lat_2=35 x_0=1500000 y_0=5000000
aea lat_0=18 lon_0=-100 lat_1=27.5 lat_2=35 x_0=1500000 y_0=6000000
aea lat_0=24 lon_0=-84 lat_1=24 lat_2=31.5 x_0=400000 y_0=0
lcc lat_0=36.333333333333 lon_0=-85.75 lat_1=37.083333333333 lat_2=38.666666666667 x_0=1500000 y_0=1000000
lcc lat_0=36.333333333333 lon_0=-85.75 lat_1=37.083333333333 lat_2=38.666666666667 x_0=1500000 y_0=999999.9998984 to_meter=0.30480060960121924
tmerc lat_0=0 lon_0=123 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=129 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=135 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=141 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=147 k=0.9996 x_0=500000 y_0=0
lcc lat_0=-14.266666666667 lon_0=-170 k=1 x_0=152400.30480061 y_0=95169.311658623 lat_1=-14.266666666667 to_meter=0.30480060960121924
tmerc lat_0=0 lon_0=90 k=0.9996 x_0=500000 y_0=0
lcc lat_0=-32 lon_0=135 lat_1=-28 lat_2=-36 x_0=1000000 y_0=2000000
tmerc lat_0=49.5 lon_0=-2.4166666666667 k=0.999997 x_0=47000 y_0=50000
tmerc lat_0=49.225 lon_0=-2.135 k=0.9999999 x_0=40000 y_0=70000
lcc lat_0=-37 lon_0=145 lat_1=-36 lat_2=-38 x_0=2500000 y_0=4500000
lcc lat_0=-37 lon_0=145 lat_1=-36 lat_2=-38 x_0=2500000 y_0=2500000
lcc lat_0=0 lon_0=134 lat_1=-18 lat_2=-36 x_0=0 y_0=0
tmerc lat_0=-28 lon_0=153 k=0.99999 x_0=50000 y_0=100000
tmerc lat_0=4.5962004166667 lon_0=-80.077507916667 k=1 x_0=1000000 y_0=1000000
tmerc lat_0=4.5962004166667 lon_0=-77.077507916667 k=1 x_0=1000000 y_0=1000000
tmerc lat_0=4.5962004166667 lon_0=-74.077507916667 k=1 x_0=1000000 y_0=1000000
tmerc lat_0=4.5962004166667 lon_0=-71.077507916667 k=1 x_0=1000000 y_0=1000000
tmerc lat_0=4.5962004166667 lon_0=-68.077507916667 k=1 x_0=1000000 y_0=1000000
sterea lat_0=50.625 lon_0=21.083333333333 k=0.9998 x_0=4637000 y_0=5467000
tmerc lat_0=0 lon_0=117 k=0.99995 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=119 k=0.99995 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=121 k=0.99995 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=123 k=0.99995 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=125 k=0.99995 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=19 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=20 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=22 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=23 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=25 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=26 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=28 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=29 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=31 k=1 x_0=500000 y_0=0
cass lat_0=-18 lon_0=178 x_0=109435.392 y_0=141622.272 to_meter=0.201168
tmerc lat_0=-17 lon_0=178.75 k=0.99985 x_0=2000000 y_0=4000000
tmerc lat_0=0 lon_0=18 k=1 x_0=6500000 y_0=0
tmerc lat_0=0 lon_0=18 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=105 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=111 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=18.05779 k=0.99999425 x_0=100178.1808 y_0=-6500614.7836
tmerc lat_0=0 lon_0=-141 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=-135 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=-129 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=-123 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=-99 k=0.9996 x_0=500000 y_0=0
lcc lat_0=0 lon_0=-85 lat_1=44.5 lat_2=53.5 x_0=930000 y_0=6430000
lcc lat_0=-22.26969175 lon_0=166.44242575 lat_1=-22.24469175 lat_2=-22.29469175 x_0=0.66 y_0=1.02
lcc lat_0=-22.269722222222 lon_0=166.4425 lat_1=-22.244722222222 lat_2=-22.294722222222 x_0=8.313 y_0=-2.354
omerc no_uoff lat_0=4 lonc=102.25 alpha=323.0257905 gamma=323.13010236111 k=0.99984 x_0=804670.24 y_0=0 to_meter=20.116756
omerc no_uoff lat_0=4 lonc=102.25 alpha=323.0257905 gamma=323.13010236111 k=0.99984 x_0=804670.24 y_0=0
tmerc lat_0=0 lon_0=159 k=0.9996 x_0=500000 y_0=10000000
aea lat_0=45.568977 lon_0=-84.455955 lat_1=42.122774 lat_2=49.01518 x_0=1000000 y_0=1000000
aea lat_0=45.568977 lon_0=-83.248627 lat_1=42.122774 lat_2=49.01518 x_0=1000000 y_0=1000000
tmerc lat_0=0 lon_0=17 k=0.9965 x_0=1000000 y_0=0
tmerc lat_0=0 lon_0=-39 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=9 k=0.99995 x_0=200000 y_0=0
tmerc lat_0=0 lon_0=11 k=0.99995 x_0=200000 y_0=0
tmerc lat_0=0 lon_0=13 k=0.99995 x_0=200000 y_0=0
tmerc lat_0=0 lon_0=15 k=0.99995 x_0=200000 y_0=0
tmerc lat_0=0 lon_0=17 k=0.99995 x_0=200000 y_0=0
tmerc lat_0=0 lon_0=19 k=0.99995 x_0=200000 y_0=0
tmerc lat_0=0 lon_0=21 k=0.99995 x_0=200000 y_0=0
tmerc lat_0=0 lon_0=23 k=0.99995 x_0=200000 y_0=0
tmerc lat_0=0 lon_0=25 k=0.99995 x_0=200000 y_0=0
lcc lat_0=32.5 lon_0=45 k=0.9987864078 x_0=1500000 y_0=1166200 lat_1=32.5
lcc lat_0=-90 lon_0=-66 lat_1=-60.666666666667 lat_2=-63.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=-54 lat_1=-60.666666666667 lat_2=-63.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=-42 lat_1=-60.666666666667 lat_2=-63.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=-174 lat_1=-64.666666666667 lat_2=-67.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=-66 lat_1=-64.666666666667 lat_2=-67.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=-54 lat_1=-64.666666666667 lat_2=-67.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=42 lat_1=-64.666666666667 lat_2=-67.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=54 lat_1=-64.666666666667 lat_2=-67.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=66 lat_1=-64.666666666667 lat_2=-67.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=78 lat_1=-64.666666666667 lat_2=-67.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=90 lat_1=-64.666666666667 lat_2=-67.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=102 lat_1=-64.666666666667 lat_2=-67.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=114 lat_1=-64.666666666667 lat_2=-67.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=126 lat_1=-64.666666666667 lat_2=-67.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=138 lat_1=-64.666666666667 lat_2=-67.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=150 lat_1=-64.666666666667 lat_2=-67.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=162 lat_1=-64.666666666667 lat_2=-67.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=-102 lat_1=-68.666666666667 lat_2=-71.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=-90 lat_1=-68.666666666667 lat_2=-71.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=-78 lat_1=-68.666666666667 lat_2=-71.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=-66 lat_1=-68.666666666667 lat_2=-71.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=-18 lat_1=-68.666666666667 lat_2=-71.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=-6 lat_1=-68.666666666667 lat_2=-71.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=6 lat_1=-68.666666666667 lat_2=-71.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=18 lat_1=-68.666666666667 lat_2=-71.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=30 lat_1=-68.666666666667 lat_2=-71.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=42 lat_1=-68.666666666667 lat_2=-71.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=54 lat_1=-68.666666666667 lat_2=-71.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=66 lat_1=-68.666666666667 lat_2=-71.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=78 lat_1=-68.666666666667 lat_2=-71.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=90 lat_1=-68.666666666667 lat_2=-71.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=102 lat_1=-68.666666666667 lat_2=-71.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=114 lat_1=-68.666666666667 lat_2=-71.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=126 lat_1=-68.666666666667 lat_2=-71.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=138 lat_1=-68.666666666667 lat_2=-71.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=150 lat_1=-68.666666666667 lat_2=-71.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=162 lat_1=-68.666666666667 lat_2=-71.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=174 lat_1=-68.666666666667 lat_2=-71.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=-153 lat_1=-72.666666666667 lat_2=-75.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=-135 lat_1=-72.666666666667 lat_2=-75.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=-117 lat_1=-72.666666666667 lat_2=-75.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=-99 lat_1=-72.666666666667 lat_2=-75.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=-81 lat_1=-72.666666666667 lat_2=-75.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=-63 lat_1=-72.666666666667 lat_2=-75.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=-27 lat_1=-72.666666666667 lat_2=-75.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=-9 lat_1=-72.666666666667 lat_2=-75.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=9 lat_1=-72.666666666667 lat_2=-75.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=27 lat_1=-72.666666666667 lat_2=-75.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=45 lat_1=-72.666666666667 lat_2=-75.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=63 lat_1=-72.666666666667 lat_2=-75.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=81 lat_1=-72.666666666667 lat_2=-75.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=99 lat_1=-72.666666666667 lat_2=-75.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=117 lat_1=-72.666666666667 lat_2=-75.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=135 lat_1=-72.666666666667 lat_2=-75.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=153 lat_1=-72.666666666667 lat_2=-75.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=171 lat_1=-72.666666666667 lat_2=-75.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=-168 lat_1=-76.666666666667 lat_2=-79.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=-144 lat_1=-76.666666666667 lat_2=-79.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=-120 lat_1=-76.666666666667 lat_2=-79.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=-96 lat_1=-76.666666666667 lat_2=-79.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=-72 lat_1=-76.666666666667 lat_2=-79.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=-48 lat_1=-76.666666666667 lat_2=-79.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=-24 lat_1=-76.666666666667 lat_2=-79.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=0 lat_1=-76.666666666667 lat_2=-79.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=24 lat_1=-76.666666666667 lat_2=-79.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=48 lat_1=-76.666666666667 lat_2=-79.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=72 lat_1=-76.666666666667 lat_2=-79.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=96 lat_1=-76.666666666667 lat_2=-79.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=120 lat_1=-76.666666666667 lat_2=-79.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=144 lat_1=-76.666666666667 lat_2=-79.333333333333 x_0=0 y_0=0
lcc lat_0=-90 lon_0=168 lat_1=-76.666666666667 lat_2=-79.333333333333 x_0=0 y_0=0
stere lat_ts=-80.238611111111 lon_0=-165 x_0=0 y_0=0 lat_0=-90
stere lat_ts=-80.238611111111 lon_0=-135 x_0=0 y_0=0 lat_0=-90
stere lat_ts=-80.238611111111 lon_0=-105 x_0=0 y_0=0 lat_0=-90
stere lat_ts=-80.238611111111 lon_0=-75 x_0=0 y_0=0 lat_0=-90
stere lat_ts=-80.238611111111 lon_0=-45 x_0=0 y_0=0 lat_0=-90
stere lat_ts=-80.238611111111 lon_0=-15 x_0=0 y_0=0 lat_0=-90
stere lat_ts=-80.238611111111 lon_0=15 x_0=0 y_0=0 lat_0=-90
stere lat_ts=-80.238611111111 lon_0=45 x_0=0 y_0=0 lat_0=-90
stere lat_ts=-80.238611111111 lon_0=75 x_0=0 y_0=0 lat_0=-90
stere lat_ts=-80.238611111111 lon_0=105 x_0=0 y_0=0 lat_0=-90
stere lat_ts=-80.238611111111 lon_0=135 x_0=0 y_0=0 lat_0=-90
stere lat_ts=-80.238611111111 lon_0=165 x_0=0 y_0=0 lat_0=-90
stere lat_ts=-80.238611111111 lon_0=-150 x_0=0 y_0=0 lat_0=-90
stere lat_ts=-80.238611111111 lon_0=-90 x_0=0 y_0=0 lat_0=-90
stere lat_ts=-80.238611111111 lon_0=-30 x_0=0 y_0=0 lat_0=-90
stere lat_ts=-80.238611111111 lon_0=30 x_0=0 y_0=0 lat_0=-90
stere lat_ts=-80.238611111111 lon_0=90 x_0=0 y_0=0 lat_0=-90
stere lat_ts=-80.238611111111 lon_0=150 x_0=0 y_0=0 lat_0=-90
stere lat_ts=-80.238611111111 lon_0=0 x_0=0 y_0=0 lat_0=-90
lcc lat_0=-78 lon_0=162 lat_1=-76.666666666667 lat_2=-79.333333333333 x_0=0 y_0=0
tmerc lat_0=0 lon_0=-135 k=0.9996 x_0=500000 y_0=10000000
lcc lat_0=57.517553930556 lon_0=24 lat_1=59.333333333333 lat_2=58 x_0=500000 y_0=6375000
lcc lat_0=-33.25 lon_0=147 lat_1=-30.75 lat_2=-35.75 x_0=9300000 y_0=4500000
aea lat_0=0 lon_0=-120 lat_1=34 lat_2=40.5 x_0=0 y_0=-4000000
lcc lat_0=0 lon_0=26 lat_1=-6.5 lat_2=-11.5 x_0=0 y_0=0
tmerc lat_0=-9 lon_0=26 k=0.9998 x_0=0 y_0=0
tmerc lat_0=0 lon_0=22 k=0.9999 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=24 k=0.9999 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=12 k=0.9999 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=14 k=0.9999 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=16 k=0.9999 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=18 k=0.9999 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=20 k=0.9999 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=26 k=0.9999 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=28 k=0.9999 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=30 k=0.9999 x_0=500000 y_0=10000000
sterea lat_0=52.166666666667 lon_0=19.166666666667 k=0.999714 x_0=500000 y_0=500000
tmerc lat_0=0 lon_0=15 k=1 x_0=3500000 y_0=0
tmerc lat_0=0 lon_0=27 k=1 x_0=5500000 y_0=0
lcc lat_0=-20.195069444444 lon_0=57.521827777778 k=1 x_0=1000000 y_0=1000000 lat_1=-20.195069444444
aea lat_0=50 lon_0=-154 lat_1=55 lat_2=65 x_0=0 y_0=0
tmerc lat_0=0 lon_0=15 k=0.9996 x_0=500000 y_0=10000000
lcc lat_0=63.390675 lon_0=-91.866666666667 lat_1=49 lat_2=77 x_0=6200000 y_0=3000000
merc lat_0=0 lon_0=-150 k=1 x_0=0 y_0=0
tmerc lat_0=0.1 lon_0=21.95 k=1 x_0=250000 y_0=0
tmerc lat_0=0.1 lon_0=24.95 k=1 x_0=1250000 y_0=0
tmerc lat_0=0.1 lon_0=27.95 k=1 x_0=2250000 y_0=0
tmerc lat_0=0 lon_0=9 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=30 lon_0=31 k=1 x_0=615000 y_0=810000
lcc lat_0=33.75 lon_0=-79 lat_1=36.166666666667 lat_2=34.333333333333 x_0=609601.22 y_0=0
lcc lat_0=33.75 lon_0=-79 lat_1=36.166666666667 lat_2=34.333333333333 x_0=609601.21920244 y_0=0 to_meter=0.3048
lcc lat_0=31.833333333333 lon_0=-81 lat_1=34.833333333333 lat_2=32.5 x_0=609600 y_0=0
lcc lat_0=40.166666666667 lon_0=-77.75 lat_1=41.95 lat_2=40.883333333333 x_0=600000 y_0=0
lcc lat_0=39.333333333333 lon_0=-77.75 lat_1=40.966666666667 lat_2=39.933333333333 x_0=600000 y_0=0
cass lat_0=22.312133333333 lon_0=114.17855555556 x_0=40243.577756042 y_0=19069.933515126
tmerc lat_0=0 lon_0=171 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=177 k=0.9996 x_0=500000 y_0=0
omerc no_uoff lat_0=4 lonc=102.25 alpha=323.02579646667 gamma=323.13010236111 k=0.99984 x_0=804671 y_0=0
omerc no_uoff lat_0=4 lonc=115 alpha=53.31580995 gamma=53.130102361111 k=0.99984 x_0=0 y_0=0
cass lat_0=2.1216797444444 lon_0=103.42793623611 x_0=-14810.562 y_0=8758.32
cass lat_0=2.6823476361111 lon_0=101.97490504167 x_0=3673.785 y_0=-4240.573
cass lat_0=3.7693880888889 lon_0=102.36829898333 x_0=-7368.228 y_0=6485.858
cass lat_0=3.68464905 lon_0=101.38910791389 x_0=-34836.161 y_0=56464.049
cass lat_0=4.9762852 lon_0=103.070275625 x_0=19594.245 y_0=3371.895
cass lat_0=5.4215175416667 lon_0=100.34437696389 x_0=-23.414 y_0=62.283
cass lat_0=5.9646727138889 lon_0=100.63637111111 x_0=0 y_0=0
cass lat_0=4.8590630222222 lon_0=100.81541058611 x_0=-1.769 y_0=133454.779
cass lat_0=5.9725436583333 lon_0=102.29524166944 x_0=13227.851 y_0=8739.894
tmerc lat_0=0 lon_0=33 k=1 x_0=5500000 y_0=0
merc lon_0=51 x_0=0 y_0=0 lat_ts=42
tmerc lat_0=0 lon_0=180 k=1 x_0=60500000 y_0=0
merc lat_0=0 lon_0=0 k=1 x_0=0 y_0=0
tmerc lat_0=0 lon_0=-115 k=0.9992 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=-115 k=0.9992 x_0=0 y_0=0
cass lat_0=22.312133333333 lon_0=114.17855555556 x_0=40243.577756042 y_0=19069.933515126 to_meter=0.3047972654
laea lat_0=90 lon_0=0 x_0=0 y_0=0
laea lat_0=-90 lon_0=0 x_0=0 y_0=0
stere lat_ts=70 lon_0=-45 x_0=0 y_0=0 lat_0=90
stere lat_ts=-70 lon_0=0 x_0=0 y_0=0 lat_0=-90
tmerc lat_0=1.3666666666667 lon_0=103.83333333333 k=1 x_0=28001.642 y_0=38744.572
lcc lat_0=21 lon_0=114 lat_1=18 lat_2=24 x_0=500000 y_0=500000
lcc lat_0=47.5 lon_0=13.333333333333 lat_1=49 lat_2=46 x_0=400000 y_0=400000
lcc lat_0=41.5 lon_0=-93.5 lat_1=43.266666666667 lat_2=42.066666666667 x_0=1500000 y_0=999999.99998984 to_meter=0.30480060960121924
lcc lat_0=40 lon_0=-93.5 lat_1=41.783333333333 lat_2=40.616666666667 x_0=500000.00001016 y_0=0 to_meter=0.30480060960121924
lcc lat_0=38.333333333333 lon_0=-98 lat_1=39.783333333333 lat_2=38.716666666667 x_0=399999.99998984 y_0=0 to_meter=0.30480060960121924
lcc lat_0=36.666666666667 lon_0=-98.5 lat_1=38.566666666667 lat_2=37.266666666667 x_0=399999.99998984 y_0=399999.99998984 to_meter=0.30480060960121924
tmerc lat_0=34.75 lon_0=-115.58333333333 k=0.9999 x_0=200000.00001016 y_0=8000000.0000102 to_meter=0.30480060960121924
tmerc lat_0=34.75 lon_0=-116.66666666667 k=0.9999 x_0=500000.00001016 y_0=6000000 to_meter=0.30480060960121924
tmerc lat_0=34.75 lon_0=-118.58333333333 k=0.9999 x_0=800000.00001016 y_0=3999999.9999898 to_meter=0.30480060960121924
lcc lat_0=34.333333333333 lon_0=-92 lat_1=36.233333333333 lat_2=34.933333333333 x_0=399999.99998984 y_0=0 to_meter=0.30480060960121924
lcc lat_0=32.666666666667 lon_0=-92 lat_1=34.766666666667 lat_2=33.3 x_0=399999.99998984 y_0=399999.99998984 to_meter=0.30480060960121924
tmerc lat_0=36.666666666667 lon_0=-88.333333333333 k=0.999975 x_0=300000 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=36.666666666667 lon_0=-90.166666666667 k=0.999941177 x_0=699999.99998984 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=42.5 lon_0=-71.666666666667 k=0.999966667 x_0=300000 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=41.083333333333 lon_0=-71.5 k=0.99999375 x_0=99999.99998984 y_0=0 to_meter=0.30480060960121924
lcc lat_0=50.797815 lon_0=4.3592158333333 lat_1=49.833333333333 lat_2=51.166666666667 x_0=150328 y_0=166262
lcc lat_0=18 lon_0=-77 k=1 x_0=750000 y_0=650000 lat_1=18
lcc lat_0=30.5 lon_0=-92.5 lat_1=32.666666666667 lat_2=31.166666666667 x_0=999999.99998984 y_0=0 to_meter=0.30480060960121924
lcc lat_0=28.5 lon_0=-91.333333333333 lat_1=30.7 lat_2=29.3 x_0=999999.99998984 y_0=0 to_meter=0.30480060960121924
lcc lat_0=25.5 lon_0=-91.333333333333 lat_1=27.833333333333 lat_2=26.166666666667 x_0=999999.99998984 y_0=0 to_meter=0.30480060960121924
lcc lat_0=42.333333333333 lon_0=-100.33333333333 lat_1=44.4 lat_2=42.833333333333 x_0=600000 y_0=0 to_meter=0.30480060960121924
lcc lat_0=43.833333333333 lon_0=-100 lat_1=45.683333333333 lat_2=44.416666666667 x_0=600000 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=43.5 lon_0=-69.125 k=0.99998 x_0=500000 y_0=0
omerc no_uoff lat_0=57 lonc=-133.66666666667 alpha=323.13010236111 gamma=323.13010236111 k=0.9999 x_0=5000000 y_0=-5000000
tmerc lat_0=54 lon_0=-142 k=0.9999 x_0=500000 y_0=0
tmerc lat_0=54 lon_0=-146 k=0.9999 x_0=500000 y_0=0
tmerc lat_0=54 lon_0=-150 k=0.9999 x_0=500000 y_0=0
tmerc lat_0=54 lon_0=-154 k=0.9999 x_0=500000 y_0=0
tmerc lat_0=54 lon_0=-158 k=0.9999 x_0=500000 y_0=0
tmerc lat_0=54 lon_0=-162 k=0.9999 x_0=500000 y_0=0
tmerc lat_0=54 lon_0=-166 k=0.9999 x_0=500000 y_0=0
tmerc lat_0=54 lon_0=-170 k=0.9999 x_0=500000 y_0=0
lcc lat_0=51 lon_0=-176 lat_1=53.833333333333 lat_2=51.833333333333 x_0=1000000 y_0=0
lcc lat_0=40.333333333333 lon_0=-111.5 lat_1=41.783333333333 lat_2=40.716666666667 x_0=500000.00001016 y_0=999999.99998984 to_meter=0.30480060960121924
tmerc lat_0=18.833333333333 lon_0=-155.5 k=0.999966667 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=20.333333333333 lon_0=-156.66666666667 k=0.999966667 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=21.166666666667 lon_0=-158 k=0.99999 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=21.833333333333 lon_0=-159.5 k=0.99999 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=21.666666666667 lon_0=-160.16666666667 k=1 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
lcc lat_0=38.333333333333 lon_0=-111.5 lat_1=40.65 lat_2=39.016666666667 x_0=500000.00001016 y_0=2000000.0000102 to_meter=0.30480060960121924
lcc lat_0=36.666666666667 lon_0=-111.5 lat_1=38.35 lat_2=37.216666666667 x_0=500000.00001016 y_0=3000000 to_meter=0.30480060960121924
laea lat_0=90 lon_0=180 x_0=0 y_0=0
laea lat_0=90 lon_0=-150 x_0=0 y_0=0
laea lat_0=90 lon_0=-100 x_0=0 y_0=0
laea lat_0=90 lon_0=-40 x_0=0 y_0=0
laea lat_0=90 lon_0=10 x_0=0 y_0=0
laea lat_0=90 lon_0=90 x_0=0 y_0=0
aea lat_0=0 lon_0=132 lat_1=-18 lat_2=-36 x_0=0 y_0=0
aea lat_0=59 lon_0=-132.5 lat_1=61.666666666667 lat_2=68 x_0=500000 y_0=500000
lcc lat_0=0 lon_0=-112 lat_1=62 lat_2=70 x_0=0 y_0=0
tmerc lat_0=0 lon_0=-177 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=-171 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=-165 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=-159 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=-153 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=-147 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=-21.116666666667 lon_0=55.533333333333 k=1 x_0=160000 y_0=50000
lcc lat_0=39.666666666667 lon_0=-82.5 lat_1=41.7 lat_2=40.433333333333 x_0=600000 y_0=0 to_meter=0.30480060960121924
lcc lat_0=38 lon_0=-82.5 lat_1=40.033333333333 lat_2=38.733333333333 x_0=600000 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=40.5 lon_0=-105.16666666667 k=0.9999375 x_0=200000.00001016 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=40.5 lon_0=-107.33333333333 k=0.9999375 x_0=399999.99998984 y_0=99999.99998984 to_meter=0.30480060960121924
tmerc lat_0=40.5 lon_0=-108.75 k=0.9999375 x_0=600000 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=40.5 lon_0=-110.08333333333 k=0.9999375 x_0=800000.00001016 y_0=99999.99998984 to_meter=0.30480060960121924
merc lat_0=-41 lon_0=100 k=1 x_0=0 y_0=0
tmerc lat_0=21.166666666667 lon_0=-158 k=0.99999 x_0=500000.00001016 y_0=0 to_meter=0.30480060960121924
lcc lat_0=-55 lon_0=-37 lat_1=-54 lat_2=-54.75 x_0=0 y_0=0
tmerc lat_0=39.668258333333 lon_0=-8.1331083333333 k=1 x_0=0 y_0=0
tmerc lat_0=-44 lon_0=-176.5 k=1 x_0=400000 y_0=800000
tmerc lat_0=0 lon_0=16.5 k=0.9999 x_0=500000 y_0=0
lcc lat_0=0 lon_0=16.5 lat_1=45.916666666667 lat_2=43.083333333333 x_0=0 y_0=0
tmerc lat_0=32 lon_0=-64.75 k=1 x_0=550000 y_0=100000
tmerc lat_0=0 lon_0=-111 k=0.9999 x_0=0 y_0=0
tmerc lat_0=0 lon_0=-114 k=0.9999 x_0=0 y_0=0
tmerc lat_0=0 lon_0=-117 k=0.9999 x_0=0 y_0=0
tmerc lat_0=0 lon_0=-120 k=0.9999 x_0=0 y_0=0
tmerc lat_0=-25.068552611111 lon_0=-130.11296711111 k=1 x_0=14200 y_0=15500
tmerc lat_0=0 lon_0=-129 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=15 k=0.9999 x_0=500000 y_0=-5000000
tmerc lat_0=0 lon_0=166 k=1 x_0=3500000 y_0=10000000
tmerc lat_0=0 lon_0=169 k=1 x_0=3500000 y_0=10000000
tmerc lat_0=0 lon_0=179 k=1 x_0=3500000 y_0=10000000
tmerc lat_0=0 lon_0=-178 k=1 x_0=3500000 y_0=10000000
tmerc lat_0=0 lon_0=-176.5 k=1 x_0=3500000 y_0=10000000
lcc lat_0=22.35 lon_0=-81 lat_1=23 lat_2=21.7 x_0=500000 y_0=280296.016
lcc lat_0=20.716666666667 lon_0=-76.833333333333 lat_1=21.3 lat_2=20.133333333333 x_0=500000 y_0=229126.939
lcc lat_0=44 lon_0=-70 lat_1=50 lat_2=46 x_0=800000 y_0=0
lcc lat_0=50.797815 lon_0=4.3592158333333 lat_1=49.833333333333 lat_2=51.166666666667 x_0=649328 y_0=665262
tmerc lat_0=32.5 lon_0=-89.75 k=0.9998335 x_0=500000 y_0=1300000
tmerc lat_0=0 lon_0=119 k=0.9999 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=121 k=0.9999 x_0=250000 y_0=0
merc lat_0=0 lon_0=150 k=1 x_0=0 y_0=0
tmerc lat_0=0 lon_0=9 k=1 x_0=2500000 y_0=0
sterea lat_0=46 lon_0=25 k=0.99975 x_0=500000 y_0=500000
tmerc lat_0=0 lon_0=11.30625 k=1.000006 x_0=1500025.141 y_0=-667.282
tmerc lat_0=0 lon_0=13.556266666667 k=1.0000058 x_0=1500044.695 y_0=-667.13
tmerc lat_0=0 lon_0=15.806284529444 k=1.00000561024 x_0=1500064.274 y_0=-667.711
tmerc lat_0=0 lon_0=18.0563 k=1.0000054 x_0=1500083.521 y_0=-668.844
tmerc lat_0=0 lon_0=20.306316666667 k=1.0000052 x_0=1500102.765 y_0=-670.706
tmerc lat_0=0 lon_0=22.556333333333 k=1.0000049 x_0=1500121.846 y_0=-672.557
lcc lat_0=-41 lon_0=173 lat_1=-37.5 lat_2=-44.5 x_0=3000000 y_0=7000000
lcc lat_0=-90 lon_0=157 lat_1=-76.666666666667 lat_2=-79.333333333333 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=18.05787 k=0.99999506 x_0=100182.7406 y_0=-6500620.1207
merc lat_0=0 lon_0=0 x_0=0 y_0=0 a=6378137 b=6378137
tmerc lat_0=0 lon_0=19 k=1 x_0=19500000 y_0=0
tmerc lat_0=0 lon_0=20 k=1 x_0=20500000 y_0=0
tmerc lat_0=0 lon_0=21 k=1 x_0=21500000 y_0=0
tmerc lat_0=0 lon_0=22 k=1 x_0=22500000 y_0=0
tmerc lat_0=0 lon_0=23 k=1 x_0=23500000 y_0=0
tmerc lat_0=0 lon_0=24 k=1 x_0=24500000 y_0=0
tmerc lat_0=0 lon_0=25 k=1 x_0=25500000 y_0=0
tmerc lat_0=0 lon_0=26 k=1 x_0=26500000 y_0=0
tmerc lat_0=0 lon_0=27 k=1 x_0=27500000 y_0=0
tmerc lat_0=0 lon_0=28 k=1 x_0=28500000 y_0=0
tmerc lat_0=0 lon_0=29 k=1 x_0=29500000 y_0=0
tmerc lat_0=0 lon_0=30 k=1 x_0=30500000 y_0=0
tmerc lat_0=0 lon_0=31 k=1 x_0=31500000 y_0=0
tmerc lat_0=29.026268333333 lon_0=46.5 k=0.9994 x_0=800000 y_0=0
tmerc lat_0=0 lon_0=15 k=0.9999 x_0=5500000 y_0=0
tmerc lat_0=0 lon_0=18 k=0.9999 x_0=6500000 y_0=0
tmerc lat_0=0 lon_0=21 k=0.9999 x_0=7500000 y_0=0
tmerc lat_0=0 lon_0=24 k=0.9999 x_0=8500000 y_0=0
lcc lat_0=42 lon_0=3 lat_1=41.25 lat_2=42.75 x_0=1700000 y_0=1200000
lcc lat_0=43 lon_0=3 lat_1=42.25 lat_2=43.75 x_0=1700000 y_0=2200000
lcc lat_0=44 lon_0=3 lat_1=43.25 lat_2=44.75 x_0=1700000 y_0=3200000
lcc lat_0=45 lon_0=3 lat_1=44.25 lat_2=45.75 x_0=1700000 y_0=4200000
lcc lat_0=46 lon_0=3 lat_1=45.25 lat_2=46.75 x_0=1700000 y_0=5200000
lcc lat_0=47 lon_0=3 lat_1=46.25 lat_2=47.75 x_0=1700000 y_0=6200000
lcc lat_0=48 lon_0=3 lat_1=47.25 lat_2=48.75 x_0=1700000 y_0=7200000
lcc lat_0=49 lon_0=3 lat_1=48.25 lat_2=49.75 x_0=1700000 y_0=8200000
lcc lat_0=50 lon_0=3 lat_1=49.25 lat_2=50.75 x_0=1700000 y_0=9200000
lcc lat_0=36 lon_0=-79.5 lat_1=37 lat_2=39.5 x_0=0 y_0=0
lcc lat_0=49 lon_0=-95 lat_1=49 lat_2=77 x_0=0 y_0=0
lcc lat_0=9 lon_0=26 lat_1=-6.5 lat_2=-11.5 x_0=500000 y_0=500000
tmerc lat_0=-9 lon_0=30 k=1 x_0=200000 y_0=500000
tmerc lat_0=-9 lon_0=28 k=1 x_0=200000 y_0=500000
tmerc lat_0=-9 lon_0=26 k=1 x_0=200000 y_0=500000
tmerc lat_0=-9 lon_0=24 k=1 x_0=200000 y_0=500000
lcc lat_0=17.833333333333 lon_0=-66.433333333333 lat_1=18.433333333333 lat_2=18.033333333333 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
lcc lat_0=17.833333333333 lon_0=-66.433333333333 lat_1=18.433333333333 lat_2=18.033333333333 x_0=152400.30480061 y_0=30480.060960122 to_meter=0.30480060960121924
merc lon_0=100 x_0=0 y_0=0 lat_ts=-41
stere lat_ts=71 lon_0=0 x_0=0 y_0=0 lat_0=90
stere lat_ts=75 lon_0=0 x_0=0 y_0=0 lat_0=90
tmerc lat_0=0 lon_0=55.333333333333 k=1 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=28.4 k=0.99994 x_0=200000 y_0=-5000000
tmerc lat_0=0 lon_0=21 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=27 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=-45 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=9 k=0.99998 x_0=200000 y_0=-5000000
tmerc lat_0=0 lon_0=10 k=0.99998 x_0=400000 y_0=-5000000
tmerc lat_0=0 lon_0=11.75 k=0.99998 x_0=600000 y_0=-5000000
tmerc lat_0=0 lon_0=15 k=1 x_0=800000 y_0=-5000000
tmerc lat_0=0 lon_0=171 k=0.9996 x_0=500000.001016 y_0=0 to_meter=0.30480060960121924
cass lat_0=2.0425833333333 lon_0=103.56275833333 x_0=0 y_0=0
cass lat_0=2.7122833333333 lon_0=101.94116666667 x_0=-242.005 y_0=-948.547
cass lat_0=3.7109722222222 lon_0=102.43617777778 x_0=0 y_0=0
cass lat_0=3.6803444444444 lon_0=101.50824444444 x_0=-21759.438 y_0=55960.906
cass lat_0=4.9461416666667 lon_0=102.89520833333 x_0=0 y_0=0
cass lat_0=5.421325 lon_0=100.34586944444 x_0=0 y_0=0
cass lat_0=5.9651472222222 lon_0=100.63759444444 x_0=0 y_0=0
cass lat_0=4.8593805555556 lon_0=100.81676666667 x_0=0 y_0=133453.669
cass lat_0=5.8939222222222 lon_0=102.17729166667 x_0=0 y_0=0
tmerc lat_0=0 lon_0=177 k=0.9996 x_0=500000.001016 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=0 lon_0=-177 k=0.9996 x_0=500000.001016 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=0 lon_0=-171 k=0.9996 x_0=500000.001016 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=0 lon_0=-165 k=0.9996 x_0=500000.001016 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=0 lon_0=-159 k=0.9996 x_0=500000.001016 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=0 lon_0=-153 k=0.9996 x_0=500000.001016 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=0 lon_0=-147 k=0.9996 x_0=500000.001016 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=0 lon_0=-141 k=0.9996 x_0=500000.001016 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=0 lon_0=-135 k=0.9996 x_0=500000.001016 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=0 lon_0=-129 k=0.9996 x_0=500000.001016 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=0 lon_0=-123 k=0.9996 x_0=500000.001016 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=0 lon_0=-117 k=0.9996 x_0=500000.001016 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=0 lon_0=-111 k=0.9996 x_0=500000.001016 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=0 lon_0=-105 k=0.9996 x_0=500000.001016 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=13.5 lon_0=144.75 k=1 x_0=100000 y_0=200000
lcc lat_0=-9 lon_0=26 lat_1=-6.5 lat_2=-11.5 x_0=500000 y_0=500000
tmerc lat_0=0 lon_0=-75 k=0.9996 x_0=500000.001016 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=0 lon_0=-69 k=0.9996 x_0=500000.001016 y_0=0 to_meter=0.30480060960121924
lcc lat_0=39.333333333333 lon_0=-77.75 lat_1=40.966666666667 lat_2=39.933333333333 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=40.5 lon_0=-74 lat_1=41.033333333333 lat_2=40.666666666667 x_0=609601.21920244 y_0=30480.060960122 to_meter=0.30480060960121924
lcc lat_0=-27 lon_0=132 lat_1=-18 lat_2=-36 x_0=0 y_0=0
tmerc lat_0=0 lon_0=9 k=0.9996 x_0=32500000 y_0=0
lcc lat_0=15.833333333333 lon_0=-24 lat_1=15 lat_2=16.666666666667 x_0=161587.83 y_0=128511.202
lcc lat_0=51 lon_0=10.5 lat_1=48.666666666667 lat_2=53.666666666667 x_0=0 y_0=0
tmerc lat_0=0 lon_0=5.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=0 lon_0=6.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=0 lon_0=7.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=0 lon_0=8.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=0 lon_0=9.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=0 lon_0=10.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=0 lon_0=11.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=0 lon_0=12.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=0 lon_0=13.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=0 lon_0=14.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=0 lon_0=15.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=0 lon_0=16.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=0 lon_0=17.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=0 lon_0=18.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=0 lon_0=19.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=0 lon_0=20.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=0 lon_0=21.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=0 lon_0=22.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=0 lon_0=23.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=0 lon_0=24.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=0 lon_0=25.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=0 lon_0=26.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=0 lon_0=27.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=0 lon_0=28.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=0 lon_0=29.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=0 lon_0=30.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=39.666666666667 lon_0=-8.1319061111111 k=1 x_0=0 y_0=0
stere lat_0=90 lon_0=0 k=0.994 x_0=2000000 y_0=2000000
stere lat_0=-90 lon_0=0 k=0.994 x_0=2000000 y_0=2000000
aea lat_0=23 lon_0=-96 lat_1=29.5 lat_2=45.5 x_0=0 y_0=0
tmerc lat_0=58 lon_0=5.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=58 lon_0=6.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=58 lon_0=7.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=58 lon_0=8.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=58 lon_0=9.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=58 lon_0=10.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=58 lon_0=11.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=58 lon_0=12.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=58 lon_0=13.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=58 lon_0=14.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=58 lon_0=15.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=58 lon_0=16.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=58 lon_0=17.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=58 lon_0=18.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=58 lon_0=19.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=58 lon_0=20.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=58 lon_0=21.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=58 lon_0=22.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=58 lon_0=23.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=58 lon_0=24.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=58 lon_0=25.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=58 lon_0=26.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=58 lon_0=27.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=58 lon_0=28.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=58 lon_0=29.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=58 lon_0=30.5 k=1 x_0=100000 y_0=1000000
tmerc lat_0=38 lon_0=131 k=1 x_0=200000 y_0=500000
tmerc lat_0=38 lon_0=127 k=1 x_0=200000 y_0=550000
tmerc lat_0=38 lon_0=125.00289027778 k=1 x_0=200000 y_0=500000
tmerc lat_0=38 lon_0=127.00289027778 k=1 x_0=200000 y_0=500000
tmerc lat_0=38 lon_0=127.00289027778 k=1 x_0=200000 y_0=550000
tmerc lat_0=38 lon_0=129.00289027778 k=1 x_0=200000 y_0=500000
tmerc lat_0=38 lon_0=131.00289027778 k=1 x_0=200000 y_0=500000
tmerc lat_0=38 lon_0=127.5 k=0.9996 x_0=1000000 y_0=2000000
tmerc lat_0=38 lon_0=125 k=1 x_0=200000 y_0=600000
tmerc lat_0=38 lon_0=127 k=1 x_0=200000 y_0=600000
tmerc lat_0=38 lon_0=129 k=1 x_0=200000 y_0=600000
tmerc lat_0=38 lon_0=131 k=1 x_0=200000 y_0=600000
krovak lat_0=49.5 lon_0=42.5 alpha=30.288139752778 k=0.9999 x_0=0 y_0=0
tmerc lat_0=0 lon_0=12 k=0.9996 x_0=500000 y_0=500000
tmerc lat_0=7.0004802777778 lon_0=80.771711111111 k=0.9999238418 x_0=200000 y_0=200000
tmerc lat_0=7.0004715277778 lon_0=80.771713083333 k=0.9999238418 x_0=500000 y_0=500000
tmerc lat_0=0 lon_0=90 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=90.733333333333 k=1 x_0=250000 y_0=-2500000
tmerc lat_0=0 lon_0=89.55 k=1 x_0=250000 y_0=-2500000
tmerc lat_0=0 lon_0=89.85 k=1 x_0=250000 y_0=-2500000
tmerc lat_0=0 lon_0=90.033333333333 k=1 x_0=250000 y_0=-2500000
tmerc lat_0=0 lon_0=90.15 k=1 x_0=250000 y_0=-2500000
tmerc lat_0=0 lon_0=91.133333333333 k=1 x_0=250000 y_0=-2500000
tmerc lat_0=0 lon_0=91.233333333333 k=1 x_0=250000 y_0=-2500000
tmerc lat_0=0 lon_0=89.35 k=1 x_0=250000 y_0=-2500000
tmerc lat_0=0 lon_0=91.35 k=1 x_0=250000 y_0=-2500000
tmerc lat_0=0 lon_0=91.566666666667 k=1 x_0=250000 y_0=-2500000
tmerc lat_0=0 lon_0=89.066666666667 k=1 x_0=250000 y_0=-2500000
tmerc lat_0=0 lon_0=90.266666666667 k=1 x_0=250000 y_0=-2500000
tmerc lat_0=0 lon_0=91.75 k=1 x_0=250000 y_0=-2500000
tmerc lat_0=0 lon_0=90.5 k=1 x_0=250000 y_0=-2500000
tmerc lat_0=0 lon_0=90.166666666667 k=1 x_0=250000 y_0=-2500000
tmerc lat_0=0 lon_0=90.116666666667 k=1 x_0=250000 y_0=-2500000
tmerc lat_0=0 lon_0=90.866666666667 k=1 x_0=250000 y_0=-2500000
tmerc lat_0=0 lon_0=-7 k=0.999997 x_0=200000 y_0=-6000000
lcc lat_0=0 lon_0=-84 lat_1=44.5 lat_2=54.5 x_0=1000000 y_0=0
lcc lat_0=65 lon_0=-19 lat_1=64.25 lat_2=65.75 x_0=1700000 y_0=300000
merc lat_0=0 lon_0=3.1922805555556 k=0.997 x_0=3900000 y_0=900000
tmerc lat_0=0 lon_0=-33 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=-90 lon_0=-72 k=1 x_0=1500000 y_0=0
tmerc lat_0=-90 lon_0=-66 k=1 x_0=3500000 y_0=0
tmerc lat_0=-90 lon_0=-63 k=1 x_0=4500000 y_0=0
tmerc lat_0=-90 lon_0=-60 k=1 x_0=5500000 y_0=0
tmerc lat_0=-90 lon_0=-57 k=1 x_0=6500000 y_0=0
tmerc lat_0=-90 lon_0=-54 k=1 x_0=7500000 y_0=0
tmerc lat_0=0 lon_0=-57 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=-75 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=-84 k=0.9999 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=-51 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=-27 k=0.9996 x_0=500000 y_0=10000000
lcc lat_0=10.466666666667 lon_0=-84.333333333333 k=0.99995696 x_0=500000 y_0=271820.522 lat_1=10.466666666667
lcc lat_0=9 lon_0=-83.666666666667 k=0.99995696 x_0=500000 y_0=327987.436 lat_1=9
lcc lat_0=16.816666666667 lon_0=-90.333333333333 k=0.99992226 x_0=500000 y_0=292209.579 lat_1=16.816666666667
lcc lat_0=14.9 lon_0=-90.333333333333 k=0.99989906 x_0=500000 y_0=325992.681 lat_1=14.9
lcc lat_0=13.783333333333 lon_0=-89 k=0.99996704 x_0=500000 y_0=295809.184 lat_1=13.783333333333
lcc lat_0=13.866666666667 lon_0=-85.5 k=0.99990314 x_0=500000 y_0=359891.816 lat_1=13.866666666667
lcc lat_0=11.733333333333 lon_0=-85.5 k=0.99992228 x_0=500000 y_0=288876.327 lat_1=11.733333333333
tmerc lat_0=17.061241944444 lon_0=-88.6318575 k=1 x_0=66220.028330828 y_0=135779.50998853
lcc lat_0=8.4166666666667 lon_0=-80 k=0.99989909 x_0=500000 y_0=294865.303 lat_1=8.4166666666667
poly lat_0=8.25 lon_0=-81 x_0=914391.7962 y_0=999404.72171549 to_meter=0.9143917962
lcc lat_0=-78 lon_0=163 lat_1=-76.666666666667 lat_2=-79.333333333333 x_0=7000000 y_0=5000000
lcc lat_0=-74.5 lon_0=165 lat_1=-73.666666666667 lat_2=-75.333333333333 x_0=5000000 y_0=3000000
lcc lat_0=-71.5 lon_0=166 lat_1=-70.666666666667 lat_2=-72.333333333333 x_0=3000000 y_0=1000000
stere lat_0=-90 lon_0=180 k=0.994 x_0=5000000 y_0=1000000
krovak lat_0=49.5 lon_0=24.833333333333 alpha=30.288139752778 k=0.9999 x_0=0 y_0=0
tmerc lat_0=-44 lon_0=-176.5 k=1 x_0=350000 y_0=650000
tmerc lat_0=0 lon_0=3 k=1 x_0=1500000 y_0=0
tmerc lat_0=0 lon_0=11.5 k=0.9996 x_0=1500000 y_0=5500000
poly lat_0=0 lon_0=-54 x_0=5000000 y_0=10000000
tmerc lat_0=0 lon_0=-39 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=141 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=147 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=153 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=33 k=1 x_0=6500000 y_0=0
tmerc lat_0=0 lon_0=39 k=1 x_0=7500000 y_0=0
sterea lat_0=46.5 lon_0=-66.5 k=0.999912 x_0=304800 y_0=304800 to_meter=0.3048
tmerc lat_0=17.061241944444 lon_0=-88.6318575 k=1 x_0=66220.028330828 y_0=135779.50998853 to_meter=0.3047972654
tmerc lat_0=0 lon_0=11.333333333333 k=1 x_0=1000000 y_0=0
tmerc lat_0=41.5 lon_0=-83.666666666667 k=0.999942857 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=41.5 lon_0=-85.75 k=0.999909091 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=41.5 lon_0=-88.75 k=0.999909091 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
merc lon_0=-43 x_0=5000000 y_0=10000000 lat_ts=-2
lcc lat_0=48 lon_0=10 lat_1=52.666666666667 lat_2=54.333333333333 x_0=815000 y_0=0
tmerc lat_0=0 lon_0=51 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=42.5 lon_0=-72.5 k=0.999964286 x_0=500000.00001016 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=0 lon_0=3 k=0.9996 x_0=31500000 y_0=0
tmerc lat_0=0 lon_0=15 k=0.9996 x_0=33500000 y_0=0
tmerc lat_0=0 lon_0=9 k=0.9996 x_0=500053 y_0=-3999820
tmerc lat_0=0 lon_0=6 k=1 x_0=2500000 y_0=0
tmerc lat_0=-35.317736277778 lon_0=149.00929483056 k=1.000086 x_0=200000 y_0=600000
tmerc lat_0=0 lon_0=-81 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=12 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=-177 k=0.9996 x_0=1500000 y_0=5000000
stere lat_ts=70 lon_0=90 x_0=0 y_0=0 lat_0=90
tmerc lat_0=0 lon_0=102 k=0.9999 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=105 k=0.9999 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=108 k=0.9999 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=107.75 k=0.9999 x_0=500000 y_0=0
lcc lat_0=81.317226 lon_0=-111 lat_1=85 lat_2=77 x_0=0 y_0=0
lcc lat_0=81.317226 lon_0=-39 lat_1=85 lat_2=77 x_0=0 y_0=0
lcc lat_0=81.317226 lon_0=33 lat_1=85 lat_2=77 x_0=0 y_0=0
lcc lat_0=81.317226 lon_0=105 lat_1=85 lat_2=77 x_0=0 y_0=0
lcc lat_0=81.317226 lon_0=177 lat_1=85 lat_2=77 x_0=0 y_0=0
lcc lat_0=73.155740861111 lon_0=-111 lat_1=77 lat_2=69 x_0=0 y_0=0
lcc lat_0=73.155740861111 lon_0=-39 lat_1=77 lat_2=69 x_0=0 y_0=0
lcc lat_0=73.155740861111 lon_0=33 lat_1=77 lat_2=69 x_0=0 y_0=0
lcc lat_0=73.155740861111 lon_0=105 lat_1=77 lat_2=69 x_0=0 y_0=0
lcc lat_0=73.155740861111 lon_0=177 lat_1=77 lat_2=69 x_0=0 y_0=0
lcc lat_0=65.101270888889 lon_0=-111 lat_1=69 lat_2=61 x_0=0 y_0=0
lcc lat_0=65.101270888889 lon_0=-39 lat_1=69 lat_2=61 x_0=0 y_0=0
lcc lat_0=65.101270888889 lon_0=33 lat_1=69 lat_2=61 x_0=0 y_0=0
lcc lat_0=65.101270888889 lon_0=105 lat_1=69 lat_2=61 x_0=0 y_0=0
lcc lat_0=65.101270888889 lon_0=177 lat_1=69 lat_2=61 x_0=0 y_0=0
stere lat_0=90 lon_0=-150 k=0.994 x_0=2000000 y_0=2000000
stere lat_0=90 lon_0=-100 k=0.994 x_0=2000000 y_0=2000000
stere lat_0=90 lon_0=-33 k=0.994 x_0=2000000 y_0=2000000
stere lat_0=90 lon_0=18 k=0.994 x_0=2000000 y_0=2000000
stere lat_0=90 lon_0=105 k=0.994 x_0=2000000 y_0=2000000
lcc lat_0=85.437118333333 lon_0=-30 lat_1=87 lat_2=83.666666666667 x_0=25500000 y_0=1500000
lcc lat_0=82.058424888889 lon_0=-52 lat_1=83.666666666667 lat_2=80.333333333333 x_0=18500000 y_0=2500000
lcc lat_0=82.058424888889 lon_0=-12 lat_1=83.666666666667 lat_2=80.333333333333 x_0=20500000 y_0=2500000
lcc lat_0=78.707337527778 lon_0=-69 lat_1=80.333333333333 lat_2=77 x_0=29500000 y_0=3500000
lcc lat_0=78.707337527778 lon_0=-39 lat_1=80.333333333333 lat_2=77 x_0=31500000 y_0=3500000
lcc lat_0=78.707337527778 lon_0=-10 lat_1=80.333333333333 lat_2=77 x_0=33500000 y_0=3500000
lcc lat_0=75.364403305556 lon_0=-64 lat_1=77 lat_2=73.666666666667 x_0=20500000 y_0=4500000
lcc lat_0=75.364403305556 lon_0=-39 lat_1=77 lat_2=73.666666666667 x_0=22500000 y_0=4500000
lcc lat_0=75.364403305556 lon_0=-14 lat_1=77 lat_2=73.666666666667 x_0=24500000 y_0=4500000
lcc lat_0=72.025009194444 lon_0=-62 lat_1=73.666666666667 lat_2=70.333333333333 x_0=41500000 y_0=5500000
lcc lat_0=72.025009194444 lon_0=-42 lat_1=73.666666666667 lat_2=70.333333333333 x_0=43500000 y_0=5500000
lcc lat_0=72.025009194444 lon_0=-22 lat_1=73.666666666667 lat_2=70.333333333333 x_0=45500000 y_0=5500000
lcc lat_0=68.687475555556 lon_0=-56 lat_1=70.333333333333 lat_2=67 x_0=26500000 y_0=6500000
lcc lat_0=68.687475555556 lon_0=-38 lat_1=70.333333333333 lat_2=67 x_0=28500000 y_0=6500000
lcc lat_0=68.687475555556 lon_0=-20 lat_1=70.333333333333 lat_2=67 x_0=30500000 y_0=6500000
lcc lat_0=65.351039305556 lon_0=-51 lat_1=67 lat_2=63.666666666667 x_0=11500000 y_0=7500000
lcc lat_0=65.351039305556 lon_0=-34 lat_1=67 lat_2=63.666666666667 x_0=13500000 y_0=7500000
lcc lat_0=62.015306888889 lon_0=-52 lat_1=63.666666666667 lat_2=60.333333333333 x_0=20500000 y_0=8500000
lcc lat_0=62.015306888889 lon_0=-37 lat_1=63.666666666667 lat_2=60.333333333333 x_0=22500000 y_0=8500000
lcc lat_0=82.058424888889 lon_0=16 lat_1=83.666666666667 lat_2=80.333333333333 x_0=22500000 y_0=2500000
lcc lat_0=78.707337527778 lon_0=21 lat_1=80.333333333333 lat_2=77 x_0=11500000 y_0=3500000
lcc lat_0=75.364403305556 lon_0=10 lat_1=77 lat_2=73.666666666667 x_0=26500000 y_0=4500000
lcc lat_0=75.364403305556 lon_0=34 lat_1=77 lat_2=73.666666666667 x_0=28500000 y_0=4500000
lcc lat_0=72.025009194444 lon_0=14 lat_1=73.666666666667 lat_2=70.333333333333 x_0=11500000 y_0=5500000
lcc lat_0=72.025009194444 lon_0=34 lat_1=73.666666666667 lat_2=70.333333333333 x_0=13500000 y_0=5500000
lcc lat_0=82.058424888889 lon_0=53 lat_1=83.666666666667 lat_2=80.333333333333 x_0=24500000 y_0=2500000
lcc lat_0=82.058424888889 lon_0=93 lat_1=83.666666666667 lat_2=80.333333333333 x_0=26500000 y_0=2500000
lcc lat_0=78.707337527778 lon_0=52 lat_1=80.333333333333 lat_2=77 x_0=13500000 y_0=3500000
lcc lat_0=78.707337527778 lon_0=83 lat_1=80.333333333333 lat_2=77 x_0=15500000 y_0=3500000
lcc lat_0=78.707337527778 lon_0=114 lat_1=80.333333333333 lat_2=77 x_0=17500000 y_0=3500000
lcc lat_0=78.707337527778 lon_0=145 lat_1=80.333333333333 lat_2=77 x_0=19500000 y_0=3500000
lcc lat_0=75.364403305556 lon_0=58 lat_1=77 lat_2=73.666666666667 x_0=30500000 y_0=4500000
lcc lat_0=75.364403305556 lon_0=82 lat_1=77 lat_2=73.666666666667 x_0=32500000 y_0=4500000
lcc lat_0=75.364403305556 lon_0=106 lat_1=77 lat_2=73.666666666667 x_0=34500000 y_0=4500000
lcc lat_0=75.364403305556 lon_0=130 lat_1=77 lat_2=73.666666666667 x_0=36500000 y_0=4500000
lcc lat_0=75.364403305556 lon_0=154 lat_1=77 lat_2=73.666666666667 x_0=38500000 y_0=4500000
lcc lat_0=75.364403305556 lon_0=179 lat_1=77 lat_2=73.666666666667 x_0=40500000 y_0=4500000
lcc lat_0=72.025009194444 lon_0=54 lat_1=73.666666666667 lat_2=70.333333333333 x_0=15500000 y_0=5500000
lcc lat_0=72.025009194444 lon_0=74 lat_1=73.666666666667 lat_2=70.333333333333 x_0=17500000 y_0=5500000
lcc lat_0=72.025009194444 lon_0=95 lat_1=73.666666666667 lat_2=70.333333333333 x_0=19500000 y_0=5500000
lcc lat_0=72.025009194444 lon_0=116 lat_1=73.666666666667 lat_2=70.333333333333 x_0=21500000 y_0=5500000
lcc lat_0=72.025009194444 lon_0=137 lat_1=73.666666666667 lat_2=70.333333333333 x_0=23500000 y_0=5500000
lcc lat_0=72.025009194444 lon_0=158 lat_1=73.666666666667 lat_2=70.333333333333 x_0=25500000 y_0=5500000
lcc lat_0=72.025009194444 lon_0=179 lat_1=73.666666666667 lat_2=70.333333333333 x_0=27500000 y_0=5500000
lcc lat_0=72.025009194444 lon_0=-163 lat_1=73.666666666667 lat_2=70.333333333333 x_0=29500000 y_0=5500000
lcc lat_0=72.025009194444 lon_0=-147 lat_1=73.666666666667 lat_2=70.333333333333 x_0=31500000 y_0=5500000
lcc lat_0=68.687475555556 lon_0=-165 lat_1=70.333333333333 lat_2=67 x_0=14500000 y_0=6500000
lcc lat_0=68.687475555556 lon_0=-147 lat_1=70.333333333333 lat_2=67 x_0=16500000 y_0=6500000
lcc lat_0=85.437118333333 lon_0=-90 lat_1=87 lat_2=83.666666666667 x_0=23500000 y_0=1500000
lcc lat_0=82.058424888889 lon_0=-115 lat_1=83.666666666667 lat_2=80.333333333333 x_0=14500000 y_0=2500000
lcc lat_0=82.058424888889 lon_0=-75 lat_1=83.666666666667 lat_2=80.333333333333 x_0=16500000 y_0=2500000
lcc lat_0=78.707337527778 lon_0=-129 lat_1=80.333333333333 lat_2=77 x_0=25500000 y_0=3500000
lcc lat_0=78.707337527778 lon_0=-99 lat_1=80.333333333333 lat_2=77 x_0=27500000 y_0=3500000
lcc lat_0=75.364403305556 lon_0=-129 lat_1=77 lat_2=73.666666666667 x_0=14500000 y_0=4500000
lcc lat_0=75.364403305556 lon_0=-104 lat_1=77 lat_2=73.666666666667 x_0=16500000 y_0=4500000
lcc lat_0=75.364403305556 lon_0=-79 lat_1=77 lat_2=73.666666666667 x_0=18500000 y_0=4500000
lcc lat_0=72.025009194444 lon_0=-131 lat_1=73.666666666667 lat_2=70.333333333333 x_0=33500000 y_0=5500000
lcc lat_0=72.025009194444 lon_0=-111 lat_1=73.666666666667 lat_2=70.333333333333 x_0=35500000 y_0=5500000
lcc lat_0=72.025009194444 lon_0=-91 lat_1=73.666666666667 lat_2=70.333333333333 x_0=37500000 y_0=5500000
lcc lat_0=72.025009194444 lon_0=-71 lat_1=73.666666666667 lat_2=70.333333333333 x_0=39500000 y_0=5500000
lcc lat_0=68.687475555556 lon_0=-132 lat_1=70.333333333333 lat_2=67 x_0=18500000 y_0=6500000
lcc lat_0=68.687475555556 lon_0=-113 lat_1=70.333333333333 lat_2=67 x_0=20500000 y_0=6500000
lcc lat_0=68.687475555556 lon_0=-94 lat_1=70.333333333333 lat_2=67 x_0=22500000 y_0=6500000
lcc lat_0=68.687475555556 lon_0=-75 lat_1=70.333333333333 lat_2=67 x_0=24500000 y_0=6500000
lcc lat_0=85.437118333333 lon_0=30 lat_1=87 lat_2=83.666666666667 x_0=27500000 y_0=1500000
lcc lat_0=85.437118333333 lon_0=90 lat_1=87 lat_2=83.666666666667 x_0=29500000 y_0=1500000
lcc lat_0=85.437118333333 lon_0=150 lat_1=87 lat_2=83.666666666667 x_0=31500000 y_0=1500000
lcc lat_0=85.437118333333 lon_0=-150 lat_1=87 lat_2=83.666666666667 x_0=21500000 y_0=1500000
lcc lat_0=82.058424888889 lon_0=133 lat_1=83.666666666667 lat_2=80.333333333333 x_0=28500000 y_0=2500000
lcc lat_0=82.058424888889 lon_0=166 lat_1=83.666666666667 lat_2=80.333333333333 x_0=10500000 y_0=2500000
lcc lat_0=82.058424888889 lon_0=-154 lat_1=83.666666666667 lat_2=80.333333333333 x_0=12500000 y_0=2500000
lcc lat_0=78.707337527778 lon_0=176 lat_1=80.333333333333 lat_2=77 x_0=21500000 y_0=3500000
lcc lat_0=78.707337527778 lon_0=-153 lat_1=80.333333333333 lat_2=77 x_0=23500000 y_0=3500000
lcc lat_0=75.364403305556 lon_0=-155 lat_1=77 lat_2=73.666666666667 x_0=12500000 y_0=4500000
lcc lat_0=72.025009194444 lon_0=-5 lat_1=73.666666666667 lat_2=70.333333333333 x_0=47500000 y_0=5500000
tmerc lat_0=0 lon_0=-81 k=0.9996 x_0=499999.999998 y_0=0 to_meter=0.3048
lcc lat_0=19.333333333333 lon_0=80.566666666667 lat_1=19.333333333333 lat_2=19.7 x_0=899160 y_0=579120 to_meter=0.3048
tmerc lat_0=0 lon_0=21 k=0.9999 x_0=500000 y_0=0
col_urban lat_0=7.0876063916667 lon_0=-70.758309655556 x_0=1035263.443 y_0=1275526.621 h_0=100
col_urban lat_0=4.532325 lon_0=-75.673489166667 x_0=1155824.666 y_0=993087.465 h_0=1470
col_urban lat_0=10.923183083333 lon_0=-74.834331333333 x_0=917264.406 y_0=1699839.935 h_0=100
col_urban lat_0=4.6804861111111 lon_0=-74.146591666667 x_0=92334.879 y_0=109320.965 h_0=2550
col_urban lat_0=7.0788871416667 lon_0=-73.197343222222 x_0=1097241.305 y_0=1274642.278 h_0=931
col_urban lat_0=3.4418833333333 lon_0=-76.5205625 x_0=1061900.18 y_0=872364.63 h_0=1000
col_urban lat_0=10.3970475 lon_0=-75.511206944444 x_0=842981.41 y_0=1641887.09 h_0=0
col_urban lat_0=7.8889367361111 lon_0=-72.50287095 x_0=842805.406 y_0=1364404.57 h_0=308
col_urban lat_0=1.6210122944444 lon_0=-75.619117602778 x_0=1162300.348 y_0=671068.716 h_0=300
col_urban lat_0=4.4194128277778 lon_0=-75.179925933333 x_0=877634.33 y_0=980541.348 h_0=1100
col_urban lat_0=3.8454381833333 lon_0=-67.905232088889 x_0=1019177.687 y_0=491791.326 h_0=96
col_urban lat_0=-4.1976840472222 lon_0=-69.942811058333 x_0=25978.217 y_0=27501.365 h_0=89.7
col_urban lat_0=5.0681538888889 lon_0=-75.511094722222 x_0=1173727.04 y_0=1052391.13 h_0=2100
col_urban lat_0=6.2292088888889 lon_0=-75.564886944444 x_0=835378.647 y_0=1180816.875 h_0=1510
col_urban lat_0=1.2499693666667 lon_0=-70.235461655556 x_0=1093717.398 y_0=629997.236 h_0=170
col_urban lat_0=1.1400233583333 lon_0=-76.651021219444 x_0=1047467.388 y_0=617828.474 h_0=655.2
col_urban lat_0=8.7730857555556 lon_0=-75.879553330556 x_0=1131814.934 y_0=1462131.119 h_0=15
col_urban lat_0=2.9424150555556 lon_0=-75.296436722222 x_0=864476.923 y_0=817199.827 h_0=430
col_urban lat_0=1.2009895138889 lon_0=-77.253125633333 x_0=980469.695 y_0=624555.332 h_0=2530
col_urban lat_0=4.8135936111111 lon_0=-75.693951388889 x_0=1153492.012 y_0=1024195.255 h_0=1500
col_urban lat_0=2.4561598833333 lon_0=-76.606091636111 x_0=1052430.525 y_0=763366.548 h_0=1740
col_urban lat_0=6.1807214138889 lon_0=-67.500750247222 x_0=1063834.703 y_0=1175257.481 h_0=51.58
col_urban lat_0=5.6942476611111 lon_0=-76.650753858333 x_0=1047273.617 y_0=1121443.09 h_0=44
col_urban lat_0=11.536913327778 lon_0=-72.902768869444 x_0=1128154.73 y_0=1767887.914 h_0=6
col_urban lat_0=12.523794325 lon_0=-81.72937595 x_0=820439.298 y_0=1877357.828 h_0=6
col_urban lat_0=2.5640789416667 lon_0=-72.640033325 x_0=1159876.62 y_0=775380.342 h_0=185
col_urban lat_0=11.219643055556 lon_0=-74.225005277778 x_0=983892.409 y_0=1732533.518 h_0=29
col_urban lat_0=8.8105503666667 lon_0=-74.722466825 x_0=929043.607 y_0=1466125.658 h_0=20
col_urban lat_0=5.5341947388889 lon_0=-73.3519389 x_0=1080514.91 y_0=1103772.028 h_0=2800
col_urban lat_0=10.447261111111 lon_0=-73.246571388889 x_0=1090979.66 y_0=1647208.93 h_0=200
col_urban lat_0=4.1553751 lon_0=-73.624485986111 x_0=1050678.757 y_0=950952.124 h_0=427.19
col_urban lat_0=5.3539272222222 lon_0=-72.420040277778 x_0=851184.177 y_0=1083954.137 h_0=300
tmerc lat_0=0 lon_0=33 k=0.99995 x_0=200000 y_0=-3500000
lcc lat_0=12 lon_0=-102 lat_1=17.5 lat_2=29.5 x_0=2500000 y_0=0
tmerc lat_0=0 lon_0=21 k=1 x_0=300000 y_0=0
tmerc lat_0=0 lon_0=24 k=1 x_0=300000 y_0=0
tmerc lat_0=0 lon_0=27 k=1 x_0=300000 y_0=0
tmerc lat_0=0 lon_0=30 k=1 x_0=300000 y_0=0
tmerc lat_0=0 lon_0=33 k=1 x_0=300000 y_0=0
tmerc lat_0=0 lon_0=36 k=1 x_0=300000 y_0=0
tmerc lat_0=0 lon_0=39 k=1 x_0=300000 y_0=0
lcc lat_0=19.333333333333 lon_0=-80.566666666667 lat_1=19.333333333333 lat_2=19.7 x_0=899160 y_0=579120 to_meter=0.3048
tmerc lat_0=43.666666666667 lon_0=-68.5 k=0.9999 x_0=300000 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=42.833333333333 lon_0=-70.166666666667 k=0.999966667 x_0=900000 y_0=0 to_meter=0.30480060960121924
lcc lat_0=45 lon_0=-94.25 lat_1=47.05 lat_2=45.616666666667 x_0=800000.00001016 y_0=99999.99998984 to_meter=0.30480060960121924
lcc lat_0=46.5 lon_0=-93.1 lat_1=48.633333333333 lat_2=47.033333333333 x_0=800000.00001016 y_0=99999.99998984 to_meter=0.30480060960121924
lcc lat_0=43 lon_0=-94 lat_1=45.216666666667 lat_2=43.783333333333 x_0=800000.00001016 y_0=99999.99998984 to_meter=0.30480060960121924
lcc lat_0=39.833333333333 lon_0=-100 lat_1=43 lat_2=40 x_0=500000.00001016 y_0=0 to_meter=0.30480060960121924
lcc lat_0=38.5 lon_0=-79.5 lat_1=40.25 lat_2=39 x_0=600000 y_0=0 to_meter=0.30480060960121924
lcc lat_0=37 lon_0=-81 lat_1=38.883333333333 lat_2=37.483333333333 x_0=600000 y_0=0 to_meter=0.30480060960121924
aea lat_0=44 lon_0=-68.5 lat_1=60 lat_2=46 x_0=0 y_0=0
tmerc lat_0=0 lon_0=-60 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=105.625 k=1.000024 x_0=50000 y_0=1300000
tmerc lat_0=0 lon_0=105.625 k=1.00002514 x_0=50000 y_0=1300000
tmerc lat_0=0 lon_0=96.875 k=1 x_0=50000 y_0=1400000
tmerc lat_0=0 lon_0=96.875 k=0.99999387 x_0=50000 y_0=1500000
tmerc lat_0=0 lon_0=63 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=75 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=81 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=93 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=99 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=44.5 lon_0=-117.83333333333 k=1.00016 x_0=40000 y_0=0
tmerc lat_0=44.5 lon_0=-117.83333333333 k=1.00016 x_0=39999.99999984 y_0=0 to_meter=0.3048
tmerc lat_0=41.75 lon_0=-121.75 k=1.0002 x_0=80000 y_0=0
tmerc lat_0=41.75 lon_0=-121.75 k=1.0002 x_0=79999.99999968 y_0=0 to_meter=0.3048
lcc lat_0=44.666666666667 lon_0=-121.25 k=1.00012 x_0=80000 y_0=130000 lat_1=44.666666666667
lcc lat_0=44.666666666667 lon_0=-121.25 k=1.00012 x_0=79999.99999968 y_0=130000.00001472 lat_1=44.666666666667 to_meter=0.3048
lcc lat_0=43.666666666667 lon_0=-119.75 k=1.0002 x_0=120000 y_0=60000 lat_1=43.666666666667
lcc lat_0=43.666666666667 lon_0=-119.75 k=1.0002 x_0=119999.99999952 y_0=59999.99999976 lat_1=43.666666666667 to_meter=0.3048
tmerc lat_0=42.5 lon_0=-123.33333333333 k=1.00007 x_0=40000 y_0=0
tmerc lat_0=42.5 lon_0=-123.33333333333 k=1.00007 x_0=39999.99999984 y_0=0 to_meter=0.3048
lcc lat_0=45.666666666667 lon_0=-120.5 k=1.000008 x_0=150000 y_0=30000 lat_1=45.666666666667
lcc lat_0=45.666666666667 lon_0=-120.5 k=1.000008 x_0=150000.00001464 y_0=30000.00001512 lat_1=45.666666666667 to_meter=0.3048
omerc no_uoff lat_0=45.916666666667 lonc=-123 alpha=295 gamma=295 k=1 x_0=7000000 y_0=-3000000
omerc no_uoff lat_0=45.916666666667 lonc=-123 alpha=295 gamma=295 k=1 x_0=7000000.0000025 y_0=-2999999.999988 to_meter=0.3048
tmerc lat_0=42.833333333333 lon_0=-123.33333333333 k=1.000023 x_0=50000 y_0=0
tmerc lat_0=42.833333333333 lon_0=-123.33333333333 k=1.000023 x_0=50000.00001504 y_0=0 to_meter=0.3048
tmerc lat_0=44.5 lon_0=-121 k=1.00011 x_0=80000 y_0=0
tmerc lat_0=44.5 lon_0=-121 k=1.00011 x_0=79999.99999968 y_0=0 to_meter=0.3048
tmerc lat_0=43.75 lon_0=-123.16666666667 k=1.000015 x_0=50000 y_0=0
tmerc lat_0=43.75 lon_0=-123.16666666667 k=1.000015 x_0=50000.00001504 y_0=0 to_meter=0.3048
tmerc lat_0=41.75 lon_0=-123.33333333333 k=1.000043 x_0=50000 y_0=0
tmerc lat_0=41.75 lon_0=-123.33333333333 k=1.000043 x_0=50000.00001504 y_0=0 to_meter=0.3048
tmerc lat_0=45 lon_0=-122.33333333333 k=1.00005 x_0=10000 y_0=0
tmerc lat_0=45 lon_0=-122.33333333333 k=1.00005 x_0=10000.0000152 y_0=0 to_meter=0.3048
tmerc lat_0=45 lon_0=-118 k=1.00013 x_0=40000 y_0=0
tmerc lat_0=45 lon_0=-118 k=1.00013 x_0=39999.99999984 y_0=0 to_meter=0.3048
tmerc lat_0=43.25 lon_0=-117 k=1.0001 x_0=80000 y_0=0
tmerc lat_0=43.25 lon_0=-117 k=1.0001 x_0=79999.99999968 y_0=0 to_meter=0.3048
omerc no_uoff lat_0=44.75 lonc=-124.05 alpha=5 gamma=5 k=1 x_0=-300000 y_0=-4600000
omerc no_uoff lat_0=44.75 lonc=-124.05 alpha=5 gamma=5 k=1 x_0=-299999.9999988 y_0=-4600000.0000121 to_meter=0.3048
tmerc lat_0=45.25 lon_0=-119.16666666667 k=1.000045 x_0=60000 y_0=0
tmerc lat_0=45.25 lon_0=-119.16666666667 k=1.000045 x_0=59999.99999976 y_0=0 to_meter=0.3048
tmerc lat_0=45.083333333333 lon_0=-118.33333333333 k=1.000175 x_0=30000 y_0=0
tmerc lat_0=45.083333333333 lon_0=-118.33333333333 k=1.000175 x_0=30000.00001512 y_0=0 to_meter=0.3048
lcc lat_0=45.5 lon_0=-122.75 k=1.000002 x_0=100000 y_0=50000 lat_1=45.5
lcc lat_0=45.5 lon_0=-122.75 k=1.000002 x_0=99999.9999996 y_0=50000.00001504 lat_1=45.5 to_meter=0.3048
tmerc lat_0=44.333333333333 lon_0=-123.08333333333 k=1.00001 x_0=50000 y_0=0
tmerc lat_0=44.333333333333 lon_0=-123.08333333333 k=1.00001 x_0=50000.00001504 y_0=0 to_meter=0.3048
tmerc lat_0=44.083333333333 lon_0=-122.5 k=1.000155 x_0=0 y_0=0
tmerc lat_0=44.083333333333 lon_0=-122.5 k=1.000155 x_0=0 y_0=0 to_meter=0.3048
tmerc lat_0=0 lon_0=12 k=0.9985 x_0=7000000 y_0=0
tmerc lat_0=0 lon_0=12 k=1 x_0=3000000 y_0=0
lcc lat_0=36 lon_0=-98.25 lat_1=39.5 lat_2=37.5 x_0=400000 y_0=0
lcc lat_0=36 lon_0=-98.25 lat_1=39.5 lat_2=37.5 x_0=399999.99998984 y_0=0 to_meter=0.30480060960121924
cea lon_0=0 x_0=0 y_0=0 lat_ts=30
tmerc lat_0=0 lon_0=102 k=0.9999 x_0=0 y_0=500000
tmerc lat_0=0 lon_0=105 k=0.9999 x_0=0 y_0=500000
tmerc lat_0=0 lon_0=108 k=0.9999 x_0=0 y_0=500000
tmerc lat_0=0 lon_0=107.75 k=0.9999 x_0=0 y_0=500000
lcc lat_0=41 lon_0=20 lat_1=39 lat_2=43 x_0=0 y_0=0
tmerc lat_0=37.75 lon_0=-122.45 k=0.000001000007 x_0=48000 y_0=24000
tmerc lat_0=37.75 lon_0=-122.45 k=0.000001000007 x_0=48000 y_0=24000 to_meter=0.30480060960121924
lcc lat_0=43.2 lon_0=-95.25 k=1.000052 x_0=3505207.010414 y_0=2926085.8521717 lat_1=43.2 to_meter=0.30480060960121924
lcc lat_0=43.166666666667 lon_0=-92.75 k=1.000043 x_0=3810007.6200152 y_0=2987045.9740919 lat_1=43.166666666667 to_meter=0.30480060960121924
tmerc lat_0=40.25 lon_0=-91.2 k=1.000035 x_0=4114808.2296165 y_0=2529845.0596901 to_meter=0.30480060960121924
lcc lat_0=42.533333333333 lon_0=-94.833333333333 k=1.000045 x_0=4419608.8392177 y_0=2621285.2425705 lat_1=42.533333333333 to_meter=0.30480060960121924
lcc lat_0=42.65 lon_0=-92.25 k=1.000032 x_0=4724409.4488189 y_0=2712725.4254509 lat_1=42.65 to_meter=0.30480060960121924
tmerc lat_0=40.25 lon_0=-95.733333333333 k=1.000039 x_0=5029210.0584201 y_0=2011684.023368 to_meter=0.30480060960121924
tmerc lat_0=40.25 lon_0=-94.633333333333 k=1.000045 x_0=5334010.6680213 y_0=2072644.1452883 to_meter=0.30480060960121924
tmerc lat_0=40.25 lon_0=-93.716666666667 k=1.000033 x_0=5638811.2776226 y_0=2133604.2672085 to_meter=0.30480060960121924
tmerc lat_0=40.25 lon_0=-92.816666666667 k=1.000027 x_0=5943611.8872238 y_0=2194564.3891288 to_meter=0.30480060960121924
lcc lat_0=41.833333333333 lon_0=-91.666666666667 k=1.00002 x_0=6248412.496825 y_0=2438404.8768098 lat_1=41.833333333333 to_meter=0.30480060960121924
tmerc lat_0=40.25 lon_0=-90.533333333333 k=1.000027 x_0=6553213.1064262 y_0=2316484.6329693 to_meter=0.30480060960121924
lcc lat_0=40.916666666667 lon_0=-93.75 k=1.000037 x_0=6858013.7160274 y_0=1889763.7795276 lat_1=40.916666666667 to_meter=0.30480060960121924
tmerc lat_0=40.25 lon_0=-91.916666666667 k=1.00002 x_0=7162814.3256287 y_0=1950723.9014478 to_meter=0.30480060960121924
tmerc lat_0=40.25 lon_0=-91.25 k=1.000018 x_0=7467614.9352299 y_0=1889763.7795276 to_meter=0.30480060960121924
tmerc lat_0=48.5 lon_0=-112.5 k=1.00016 x_0=150000 y_0=0
tmerc lat_0=48 lon_0=-112.5 k=1.00019 x_0=100000 y_0=0
lcc lat_0=48.5 lon_0=-111 k=1.000145 x_0=150000 y_0=200000 lat_1=48.5
lcc lat_0=48.5 lon_0=-108.5 k=1.00012 x_0=200000 y_0=150000 lat_1=48.5
lcc lat_0=48.333333333333 lon_0=-105.5 k=1.00012 x_0=200000 y_0=100000 lat_1=48.333333333333
lcc lat_0=48.333333333333 lon_0=-105.5 k=1.00009 x_0=100000 y_0=50000 lat_1=48.333333333333
tmerc lat_0=44.75 lon_0=-107.75 k=1.000148 x_0=200000 y_0=0
lcc lat_0=46.25 lon_0=-111.25 k=1.000185 x_0=100000 y_0=100000 lat_1=46.25
lcc lat_0=45.783333333333 lon_0=-108.41666666667 k=1.0001515 x_0=200000 y_0=50000 lat_1=45.783333333333
tmerc lat_0=42.666666666667 lon_0=-108.33333333333 k=1.00024 x_0=100000 y_0=0
tmerc lat_0=48.5 lon_0=-112.5 k=1.00016 x_0=150000.00001464 y_0=0 to_meter=0.3048
tmerc lat_0=48 lon_0=-112.5 k=1.00019 x_0=99999.9999996 y_0=0 to_meter=0.3048
lcc lat_0=48.5 lon_0=-111 k=1.000145 x_0=150000.00001464 y_0=199999.9999992 lat_1=48.5 to_meter=0.3048
lcc lat_0=48.5 lon_0=-108.5 k=1.00012 x_0=199999.9999992 y_0=150000.00001464 lat_1=48.5 to_meter=0.3048
lcc lat_0=48.333333333333 lon_0=-105.5 k=1.00012 x_0=199999.9999992 y_0=99999.9999996 lat_1=48.333333333333 to_meter=0.3048
lcc lat_0=48.333333333333 lon_0=-105.5 k=1.00009 x_0=99999.9999996 y_0=49999.99971024 lat_1=48.333333333333 to_meter=0.3048
tmerc lat_0=44.75 lon_0=-107.75 k=1.000148 x_0=199999.9999992 y_0=0 to_meter=0.3048
lcc lat_0=46.25 lon_0=-111.25 k=1.000185 x_0=99999.9999996 y_0=99999.9999996 lat_1=46.25 to_meter=0.3048
lcc lat_0=45.783333333333 lon_0=-108.41666666667 k=1.0001515 x_0=199999.9999992 y_0=50000.00001504 lat_1=45.783333333333 to_meter=0.3048
tmerc lat_0=42.666666666667 lon_0=-108.33333333333 k=1.00024 x_0=99999.99998984 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=37.75 lon_0=-122.45 k=1.000007 x_0=48000 y_0=24000
tmerc lat_0=37.75 lon_0=-122.45 k=1.000007 x_0=48000 y_0=24000 to_meter=0.30480060960121924
tmerc lat_0=31.734096944444 lon_0=35.212080555556 k=1 x_0=170251.555 y_0=126867.909
tmerc lat_0=40.55 lon_0=-84.95 k=1.000034 x_0=240000 y_0=36000
tmerc lat_0=40.55 lon_0=-84.95 k=1.000034 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=40.9 lon_0=-85.05 k=1.000031 x_0=240000 y_0=36000
tmerc lat_0=40.9 lon_0=-85.05 k=1.000031 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=39 lon_0=-85.85 k=1.000026 x_0=240000 y_0=36000
tmerc lat_0=39 lon_0=-85.85 k=1.000026 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=40.45 lon_0=-87.3 k=1.000029 x_0=240000 y_0=36000
tmerc lat_0=40.45 lon_0=-87.3 k=1.000029 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=40.05 lon_0=-85.4 k=1.000038 x_0=240000 y_0=36000
tmerc lat_0=40.05 lon_0=-85.4 k=1.000038 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=39.6 lon_0=-86.5 k=1.000036 x_0=240000 y_0=36000
tmerc lat_0=39.6 lon_0=-86.5 k=1.000036 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=39 lon_0=-86.3 k=1.00003 x_0=240000 y_0=36000
tmerc lat_0=39 lon_0=-86.3 k=1.00003 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=40.4 lon_0=-86.65 k=1.000026 x_0=240000 y_0=36000
tmerc lat_0=40.4 lon_0=-86.65 k=1.000026 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=40.55 lon_0=-86.4 k=1.000028 x_0=240000 y_0=36000
tmerc lat_0=40.55 lon_0=-86.4 k=1.000028 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=38.15 lon_0=-85.6 k=1.000021 x_0=240000 y_0=36000
tmerc lat_0=38.15 lon_0=-85.6 k=1.000021 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=39.15 lon_0=-87.15 k=1.000024 x_0=240000 y_0=36000
tmerc lat_0=39.15 lon_0=-87.15 k=1.000024 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=40.15 lon_0=-86.6 k=1.000032 x_0=240000 y_0=36000
tmerc lat_0=40.15 lon_0=-86.6 k=1.000032 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=38.1 lon_0=-86.5 k=1.000025 x_0=240000 y_0=36000
tmerc lat_0=38.1 lon_0=-86.5 k=1.000025 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=38.45 lon_0=-87.1 k=1.000018 x_0=240000 y_0=36000
tmerc lat_0=38.45 lon_0=-87.1 k=1.000018 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=38.65 lon_0=-84.9 k=1.000029 x_0=240000 y_0=36000
tmerc lat_0=38.65 lon_0=-84.9 k=1.000029 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=39.1 lon_0=-85.65 k=1.000036 x_0=240000 y_0=36000
tmerc lat_0=39.1 lon_0=-85.65 k=1.000036 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=41.25 lon_0=-84.95 k=1.000036 x_0=240000 y_0=36000
tmerc lat_0=41.25 lon_0=-84.95 k=1.000036 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=38.2 lon_0=-86.95 k=1.00002 x_0=240000 y_0=36000
tmerc lat_0=38.2 lon_0=-86.95 k=1.00002 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=40.65 lon_0=-85.85 k=1.000033 x_0=240000 y_0=36000
tmerc lat_0=40.65 lon_0=-85.85 k=1.000033 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=39.25 lon_0=-85.05 k=1.000038 x_0=240000 y_0=36000
tmerc lat_0=39.25 lon_0=-85.05 k=1.000038 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=39.95 lon_0=-87.3 k=1.000025 x_0=240000 y_0=36000
tmerc lat_0=39.95 lon_0=-87.3 k=1.000025 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=40.9 lon_0=-86.3 k=1.000031 x_0=240000 y_0=36000
tmerc lat_0=40.9 lon_0=-86.3 k=1.000031 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=38.15 lon_0=-87.65 k=1.000013 x_0=240000 y_0=36000
tmerc lat_0=38.15 lon_0=-87.65 k=1.000013 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=40.35 lon_0=-85.7 k=1.000034 x_0=240000 y_0=36000
tmerc lat_0=40.35 lon_0=-85.7 k=1.000034 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=39.9 lon_0=-86 k=1.000034 x_0=240000 y_0=36000
tmerc lat_0=39.9 lon_0=-86 k=1.000034 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=39.65 lon_0=-85.8 k=1.000036 x_0=240000 y_0=36000
tmerc lat_0=39.65 lon_0=-85.8 k=1.000036 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=37.95 lon_0=-86.15 k=1.000027 x_0=240000 y_0=36000
tmerc lat_0=37.95 lon_0=-86.15 k=1.000027 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=39.75 lon_0=-85.45 k=1.000043 x_0=240000 y_0=36000
tmerc lat_0=39.75 lon_0=-85.45 k=1.000043 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=40.35 lon_0=-86.15 k=1.000031 x_0=240000 y_0=36000
tmerc lat_0=40.35 lon_0=-86.15 k=1.000031 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=40.65 lon_0=-85.5 k=1.000034 x_0=240000 y_0=36000
tmerc lat_0=40.65 lon_0=-85.5 k=1.000034 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=38.7 lon_0=-85.95 k=1.000022 x_0=240000 y_0=36000
tmerc lat_0=38.7 lon_0=-85.95 k=1.000022 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=40.7 lon_0=-87.1 k=1.000027 x_0=240000 y_0=36000
tmerc lat_0=40.7 lon_0=-87.1 k=1.000027 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=40.3 lon_0=-85 k=1.000038 x_0=240000 y_0=36000
tmerc lat_0=40.3 lon_0=-85 k=1.000038 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=38.55 lon_0=-85.35 k=1.000028 x_0=240000 y_0=36000
tmerc lat_0=38.55 lon_0=-85.35 k=1.000028 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=38.8 lon_0=-85.8 k=1.000025 x_0=240000 y_0=36000
tmerc lat_0=38.8 lon_0=-85.8 k=1.000025 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=39.3 lon_0=-86.15 k=1.000031 x_0=240000 y_0=36000
tmerc lat_0=39.3 lon_0=-86.15 k=1.000031 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=38.4 lon_0=-87.45 k=1.000015 x_0=240000 y_0=36000
tmerc lat_0=38.4 lon_0=-87.45 k=1.000015 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=41.25 lon_0=-85.45 k=1.000037 x_0=240000 y_0=36000
tmerc lat_0=41.25 lon_0=-85.45 k=1.000037 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=40.7 lon_0=-87.4 k=1.000026 x_0=240000 y_0=36000
tmerc lat_0=40.7 lon_0=-87.4 k=1.000026 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=40.9 lon_0=-86.75 k=1.000027 x_0=240000 y_0=36000
tmerc lat_0=40.9 lon_0=-86.75 k=1.000027 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=38.95 lon_0=-86.5 k=1.000028 x_0=240000 y_0=36000
tmerc lat_0=38.95 lon_0=-86.5 k=1.000028 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=39.45 lon_0=-86.95 k=1.000031 x_0=240000 y_0=36000
tmerc lat_0=39.45 lon_0=-86.95 k=1.000031 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=39.15 lon_0=-86.9 k=1.000026 x_0=240000 y_0=36000
tmerc lat_0=39.15 lon_0=-86.9 k=1.000026 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=39.6 lon_0=-87.35 k=1.000022 x_0=240000 y_0=36000
tmerc lat_0=39.6 lon_0=-87.35 k=1.000022 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=37.8 lon_0=-86.7 k=1.00002 x_0=240000 y_0=36000
tmerc lat_0=37.8 lon_0=-86.7 k=1.00002 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=37.85 lon_0=-87.3 k=1.000015 x_0=240000 y_0=36000
tmerc lat_0=37.85 lon_0=-87.3 k=1.000015 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=37.75 lon_0=-87.95 k=1.000013 x_0=240000 y_0=36000
tmerc lat_0=37.75 lon_0=-87.95 k=1.000013 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=39.7 lon_0=-85.05 k=1.000044 x_0=240000 y_0=36000
tmerc lat_0=39.7 lon_0=-85.05 k=1.000044 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=38.9 lon_0=-85.3 k=1.000038 x_0=240000 y_0=36000
tmerc lat_0=38.9 lon_0=-85.3 k=1.000038 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=39.3 lon_0=-85.9 k=1.00003 x_0=240000 y_0=36000
tmerc lat_0=39.3 lon_0=-85.9 k=1.00003 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=37.75 lon_0=-87.05 k=1.000014 x_0=240000 y_0=36000
tmerc lat_0=37.75 lon_0=-87.05 k=1.000014 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=41.5 lon_0=-85 k=1.000041 x_0=240000 y_0=36000
tmerc lat_0=41.5 lon_0=-85 k=1.000041 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=38.9 lon_0=-87.5 k=1.000017 x_0=240000 y_0=36000
tmerc lat_0=38.9 lon_0=-87.5 k=1.000017 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=40.2 lon_0=-86.9 k=1.000026 x_0=240000 y_0=36000
tmerc lat_0=40.2 lon_0=-86.9 k=1.000026 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=37.8 lon_0=-87.55 k=1.000015 x_0=240000 y_0=36000
tmerc lat_0=37.8 lon_0=-87.55 k=1.000015 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=39.25 lon_0=-87.45 k=1.00002 x_0=240000 y_0=36000
tmerc lat_0=39.25 lon_0=-87.45 k=1.00002 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=40.55 lon_0=-85.25 k=1.000034 x_0=240000 y_0=36000
tmerc lat_0=40.55 lon_0=-85.25 k=1.000034 x_0=240000 y_0=36000 to_meter=0.30480060960121924
tmerc lat_0=43.366666666667 lon_0=-90 k=1.0000365285 x_0=147218.6942 y_0=0.0037
tmerc lat_0=45.706111111111 lon_0=-90.622222222222 k=1.0000495683 x_0=172821.9461 y_0=0.0017
tmerc lat_0=45.133333333333 lon_0=-91.85 k=1.0000486665 x_0=93150 y_0=0.0029
lcc lat_0=46.669648377222 lon_0=-91.152777777778 k=1.0000331195 x_0=228600.4575 y_0=148551.4837 lat_1=46.669648377222
tmerc lat_0=43 lon_0=-88 k=1.00002 x_0=31600 y_0=4600
tmerc lat_0=43.481388888889 lon_0=-91.797222222222 k=1.0000382778 x_0=175260.3502 y_0=0.0048
lcc lat_0=45.898714865833 lon_0=-92.457777777778 k=1.0000383841 x_0=64008.1276 y_0=59445.9043 lat_1=45.898714865833
tmerc lat_0=42.719444444444 lon_0=-88.5 k=1.0000286569 x_0=244754.8893 y_0=0.0049
lcc lat_0=44.977856898611 lon_0=-91.294444444444 k=1.0000391127 x_0=60045.72 y_0=44091.4346 lat_1=44.977856898611
tmerc lat_0=43.6 lon_0=-90.708333333333 k=1.0000463003 x_0=199949.1989 y_0=0.0086
lcc lat_0=43.462546645833 lon_0=-89.394444444444 k=1.00003498 x_0=169164.3381 y_0=111569.6134 lat_1=43.462546645833
lcc lat_0=43.200055605 lon_0=-90.938888888889 k=1.0000349151 x_0=113690.6274 y_0=53703.1201 lat_1=43.200055605
lcc lat_0=43.0695160375 lon_0=-89.422222222222 k=1.0000384786 x_0=247193.2944 y_0=146591.9896 lat_1=43.0695160375
tmerc lat_0=41.472222222222 lon_0=-88.775 k=1.0000346418 x_0=263347.7263 y_0=0.0076
tmerc lat_0=44.4 lon_0=-87.272222222222 k=1.0000187521 x_0=158801.1176 y_0=0.0023
tmerc lat_0=45.883333333333 lon_0=-91.916666666667 k=1.0000385418 x_0=59131.3183 y_0=0.0041
tmerc lat_0=44.408333333333 lon_0=-91.894444444444 k=1.0000410324 x_0=51816.104 y_0=0.003
lcc lat_0=44.872281126389 lon_0=-91.288888888889 k=1.000035079 x_0=120091.4402 y_0=91687.9239 lat_1=44.872281126389
tmerc lat_0=45.438888888889 lon_0=-88.141666666667 k=1.0000552095 x_0=133502.6683 y_0=0.0063
tmerc lat_0=44.005555555556 lon_0=-88.633333333333 k=1.0000673004 x_0=275844.5533 y_0=0.0157
tmerc lat_0=41.411111111111 lon_0=-90.8 k=1.0000349452 x_0=242316.4841 y_0=0.01
lcc lat_0=42.637562276944 lon_0=-89.838888888889 k=1.0000390487 x_0=170078.7403 y_0=45830.2947 lat_1=42.637562276944
lcc lat_0=43.807000117778 lon_0=-89.241666666667 k=1.0000344057 x_0=150876.3018 y_0=79170.7795 lat_1=43.807000117778
tmerc lat_0=42.538888888889 lon_0=-90.161111111111 k=1.0000394961 x_0=113081.0261 y_0=0.0045
tmerc lat_0=45.433333333333 lon_0=-90.255555555556 k=1.0000677153 x_0=220980.4419 y_0=0.0085
tmerc lat_0=44.253335127778 lon_0=-90.844296519444 k=1.0000353 x_0=27000 y_0=25000
tmerc lat_0=42.216666666667 lon_0=-87.894444444444 k=1.0000260649 x_0=185928.3728 y_0=0.0009
tmerc lat_0=43.266666666667 lon_0=-87.55 k=1.0000233704 x_0=79857.7614 y_0=0.0012
tmerc lat_0=43.451111111111 lon_0=-91.316666666667 k=1.0000319985 x_0=130454.6598 y_0=0.0033
lcc lat_0=45.154237105278 lon_0=-89.033333333333 k=1.0000627024 x_0=198425.197 y_0=105279.7829 lat_1=45.154237105278
tmerc lat_0=44.844444444444 lon_0=-89.733333333333 k=1.0000599003 x_0=116129.0323 y_0=0.0058
lcc lat_0=44.900904423611 lon_0=-89.77 k=1.000053289 x_0=74676.1493 y_0=55049.2669 lat_1=44.900904423611
tmerc lat_0=44.691666666667 lon_0=-87.711111111111 k=1.0000234982 x_0=238658.8794 y_0=0.0032
tmerc lat_0=44.716666666667 lon_0=-88.416666666667 k=1.0000362499 x_0=105461.0121 y_0=0.0029
lcc lat_0=44.000073928611 lon_0=-90.641666666667 k=1.0000434122 x_0=204521.209 y_0=121923.9861 lat_1=44.000073928611
tmerc lat_0=44.397222222222 lon_0=-87.908333333333 k=1.0000236869 x_0=182880.3676 y_0=0.0033
lcc lat_0=45.704223770278 lon_0=-89.544444444444 k=1.0000686968 x_0=70104.1401 y_0=57588.0346 lat_1=45.704223770278
lcc lat_0=44.636148871944 lon_0=-92.227777777778 k=1.0000362977 x_0=167640.3354 y_0=86033.0876 lat_1=44.636148871944
tmerc lat_0=44.661111111111 lon_0=-92.633333333333 k=1.0000433849 x_0=141732.2823 y_0=0.0059
lcc lat_0=44.416823975278 lon_0=-89.5 k=1.000039936 x_0=56388.1128 y_0=50022.1874 lat_1=44.416823975278
tmerc lat_0=44.555555555556 lon_0=-90.488888888889 k=1.0000649554 x_0=227990.8546 y_0=0.0109
lcc lat_0=43.3223129275 lon_0=-90.430555555556 k=1.0000375653 x_0=202387.6048 y_0=134255.4253 lat_1=43.3223129275
tmerc lat_0=41.944444444444 lon_0=-89.072222222222 k=1.0000337311 x_0=146304.2926 y_0=0.0068
tmerc lat_0=43.919444444444 lon_0=-91.066666666667 k=1.0000495976 x_0=250546.1013 y_0=0.0234
tmerc lat_0=42.819444444444 lon_0=-89.9 k=1.0000373868 x_0=185623.5716 y_0=0.0051
lcc lat_0=45.900099131389 lon_0=-91.116666666667 k=1.0000573461 x_0=216713.2336 y_0=120734.1631 lat_1=45.900099131389
tmerc lat_0=44.036111111111 lon_0=-88.605555555556 k=1.000032144 x_0=262433.3253 y_0=0.0096
tmerc lat_0=44.036111111111 lon_0=-92.633333333333 k=1.0000381803 x_0=165506.7302 y_0=0.0103
lcc lat_0=45.177822085833 lon_0=-90.483333333333 k=1.0000597566 x_0=187147.5744 y_0=107746.7522 lat_1=45.177822085833
tmerc lat_0=43.161111111111 lon_0=-91.366666666667 k=1.0000361538 x_0=256946.9138 y_0=0.0041
lcc lat_0=43.575032939722 lon_0=-90.783333333333 k=1.0000408158 x_0=222504.4451 y_0=47532.0602 lat_1=43.575032939722
lcc lat_0=46.077844090556 lon_0=-89.488888888889 k=1.0000730142 x_0=134417.0689 y_0=50337.1092 lat_1=46.077844090556
lcc lat_0=42.669462096944 lon_0=-88.541666666667 k=1.0000367192 x_0=232562.8651 y_0=111088.2224 lat_1=42.669462096944
lcc lat_0=45.961219833333 lon_0=-91.783333333333 k=1.0000475376 x_0=234086.8682 y_0=188358.6058 lat_1=45.961219833333
tmerc lat_0=42.918055555556 lon_0=-88.063888888889 k=1.00003738 x_0=120091.4415 y_0=0.003
tmerc lat_0=42.569444444444 lon_0=-88.225 k=1.0000346179 x_0=208788.418 y_0=0.0034
tmerc lat_0=43.420277777778 lon_0=-88.816666666667 k=1.0000333645 x_0=185013.9709 y_0=0.007
lcc lat_0=44.113944045833 lon_0=-89.241666666667 k=1.0000392096 x_0=120091.4402 y_0=45069.7587 lat_1=44.113944045833
lcc lat_0=44.362595469444 lon_0=-90 k=1.0000421209 x_0=208483.6173 y_0=134589.754 lat_1=44.362595469444
tmerc lat_0=43.366666666667 lon_0=-90 k=1.0000365285 x_0=147218.69413259 y_0=0.0036576073152146 to_meter=0.30480060960121924
tmerc lat_0=45.706111111111 lon_0=-90.622222222222 k=1.0000495683 x_0=172821.94594869 y_0=0.0018288036576073 to_meter=0.30480060960121924
tmerc lat_0=45.133333333333 lon_0=-91.85 k=1.0000486665 x_0=93150 y_0=0.0030480060960122 to_meter=0.30480060960121924
lcc lat_0=46.669648377222 lon_0=-91.152777777778 k=1.0000331195 x_0=228600.45750572 y_0=148551.48356617 lat_1=46.669648377222 to_meter=0.30480060960121924
tmerc lat_0=43 lon_0=-88 k=1.00002 x_0=31599.9998984 y_0=4599.9998983998 to_meter=0.30480060960121924
tmerc lat_0=43.481388888889 lon_0=-91.797222222222 k=1.0000382778 x_0=175260.3502159 y_0=0.0048768097536195 to_meter=0.30480060960121924
lcc lat_0=45.898714865833 lon_0=-92.457777777778 k=1.0000383841 x_0=64008.127711455 y_0=59445.904191008 lat_1=45.898714865833 to_meter=0.30480060960121924
tmerc lat_0=42.719444444444 lon_0=-88.5 k=1.0000286569 x_0=244754.88920498 y_0=0.0048768097536195 to_meter=0.30480060960121924
lcc lat_0=44.977856898611 lon_0=-91.294444444444 k=1.0000391127 x_0=60045.72009144 y_0=44091.434493269 lat_1=44.977856898611 to_meter=0.30480060960121924
tmerc lat_0=43.6 lon_0=-90.708333333333 k=1.0000463003 x_0=199949.198984 y_0=0.0085344170688341 to_meter=0.30480060960121924
lcc lat_0=43.462546645833 lon_0=-89.394444444444 k=1.00003498 x_0=169164.33802388 y_0=111569.61351283 lat_1=43.462546645833 to_meter=0.30480060960121924
lcc lat_0=43.200055605 lon_0=-90.938888888889 k=1.0000349151 x_0=113690.62738125 y_0=53703.12024384 lat_1=43.200055605 to_meter=0.30480060960121924
lcc lat_0=43.0695160375 lon_0=-89.422222222222 k=1.0000384786 x_0=247193.29438659 y_0=146591.98963678 lat_1=43.0695160375 to_meter=0.30480060960121924
tmerc lat_0=41.472222222222 lon_0=-88.775 k=1.0000346418 x_0=263347.72639065 y_0=0.0076200152400305 to_meter=0.30480060960121924
tmerc lat_0=44.4 lon_0=-87.272222222222 k=1.0000187521 x_0=158801.11760224 y_0=0.0024384048768098 to_meter=0.30480060960121924
tmerc lat_0=45.883333333333 lon_0=-91.916666666667 k=1.0000385418 x_0=59131.318262637 y_0=0.0039624079248159 to_meter=0.30480060960121924
tmerc lat_0=44.408333333333 lon_0=-91.894444444444 k=1.0000410324 x_0=51816.103937008 y_0=0.0030480060960122 to_meter=0.30480060960121924
lcc lat_0=44.872281126389 lon_0=-91.288888888889 k=1.000035079 x_0=120091.44018288 y_0=91687.923901448 lat_1=44.872281126389 to_meter=0.30480060960121924
tmerc lat_0=45.438888888889 lon_0=-88.141666666667 k=1.0000552095 x_0=133502.66822454 y_0=0.0064008128016256 to_meter=0.30480060960121924
tmerc lat_0=44.005555555556 lon_0=-88.633333333333 k=1.0000673004 x_0=275844.55321311 y_0=0.015849631699263 to_meter=0.30480060960121924
tmerc lat_0=41.411111111111 lon_0=-90.8 k=1.0000349452 x_0=242316.48402337 y_0=0.01005842011684 to_meter=0.30480060960121924
lcc lat_0=42.637562276944 lon_0=-89.838888888889 k=1.0000390487 x_0=170078.74015748 y_0=45830.29484379 lat_1=42.637562276944 to_meter=0.30480060960121924
lcc lat_0=43.807000117778 lon_0=-89.241666666667 k=1.0000344057 x_0=150876.3017526 y_0=79170.779375159 lat_1=43.807000117778 to_meter=0.30480060960121924
tmerc lat_0=42.538888888889 lon_0=-90.161111111111 k=1.0000394961 x_0=113081.02616205 y_0=0.0045720091440183 to_meter=0.30480060960121924
tmerc lat_0=45.433333333333 lon_0=-90.255555555556 k=1.0000677153 x_0=220980.44196088 y_0=0.0085344170688341 to_meter=0.30480060960121924
tmerc lat_0=44.253335127778 lon_0=-90.844296519444 k=1.0000353 x_0=27000 y_0=24999.9998984 to_meter=0.30480060960121924
tmerc lat_0=42.216666666667 lon_0=-87.894444444444 k=1.0000260649 x_0=185928.37277115 y_0=0.00091440182880366 to_meter=0.30480060960121924
tmerc lat_0=43.266666666667 lon_0=-87.55 k=1.0000233704 x_0=79857.761544323 y_0=0.0012192024384049 to_meter=0.30480060960121924
tmerc lat_0=43.451111111111 lon_0=-91.316666666667 k=1.0000319985 x_0=130454.65969012 y_0=0.0033528067056134 to_meter=0.30480060960121924
lcc lat_0=45.154237105278 lon_0=-89.033333333333 k=1.0000627024 x_0=198425.19685039 y_0=105279.78288037 lat_1=45.154237105278 to_meter=0.30480060960121924
tmerc lat_0=44.844444444444 lon_0=-89.733333333333 k=1.0000599003 x_0=116129.03225806 y_0=0.0057912115824232 to_meter=0.30480060960121924
lcc lat_0=44.900904423611 lon_0=-89.77 k=1.000053289 x_0=74676.149352299 y_0=55049.266954534 lat_1=44.900904423611 to_meter=0.30480060960121924
tmerc lat_0=44.691666666667 lon_0=-87.711111111111 k=1.0000234982 x_0=238658.87945136 y_0=0.0030480060960122 to_meter=0.30480060960121924
tmerc lat_0=44.716666666667 lon_0=-88.416666666667 k=1.0000362499 x_0=105461.01214122 y_0=0.0030480060960122 to_meter=0.30480060960121924
lcc lat_0=44.000073928611 lon_0=-90.641666666667 k=1.0000434122 x_0=204521.20904242 y_0=121923.98618237 lat_1=44.000073928611 to_meter=0.30480060960121924
tmerc lat_0=44.397222222222 lon_0=-87.908333333333 k=1.0000236869 x_0=182880.36758954 y_0=0.0033528067056134 to_meter=0.30480060960121924
lcc lat_0=45.704223770278 lon_0=-89.544444444444 k=1.0000686968 x_0=70104.14020828 y_0=57588.03474727 lat_1=45.704223770278 to_meter=0.30480060960121924
lcc lat_0=44.636148871944 lon_0=-92.227777777778 k=1.0000362977 x_0=167640.33528067 y_0=86033.087731775 lat_1=44.636148871944 to_meter=0.30480060960121924
tmerc lat_0=44.661111111111 lon_0=-92.633333333333 k=1.0000433849 x_0=141732.28224536 y_0=0.0057912115824232 to_meter=0.30480060960121924
lcc lat_0=44.416823975278 lon_0=-89.5 k=1.000039936 x_0=56388.112776226 y_0=50022.187452375 lat_1=44.416823975278 to_meter=0.30480060960121924
tmerc lat_0=44.555555555556 lon_0=-90.488888888889 k=1.0000649554 x_0=227990.85445771 y_0=0.010972821945644 to_meter=0.30480060960121924
lcc lat_0=43.3223129275 lon_0=-90.430555555556 k=1.0000375653 x_0=202387.60477521 y_0=134255.42545085 lat_1=43.3223129275 to_meter=0.30480060960121924
tmerc lat_0=41.944444444444 lon_0=-89.072222222222 k=1.0000337311 x_0=146304.29260859 y_0=0.0067056134112268 to_meter=0.30480060960121924
tmerc lat_0=43.919444444444 lon_0=-91.066666666667 k=1.0000495976 x_0=250546.101397 y_0=0.023469646939294 to_meter=0.30480060960121924
tmerc lat_0=42.819444444444 lon_0=-89.9 k=1.0000373868 x_0=185623.57155194 y_0=0.0051816103632207 to_meter=0.30480060960121924
lcc lat_0=45.900099131389 lon_0=-91.116666666667 k=1.0000573461 x_0=216713.23373127 y_0=120734.16316993 lat_1=45.900099131389 to_meter=0.30480060960121924
tmerc lat_0=44.036111111111 lon_0=-88.605555555556 k=1.000032144 x_0=262433.32517145 y_0=0.0094488188976378 to_meter=0.30480060960121924
tmerc lat_0=44.036111111111 lon_0=-92.633333333333 k=1.0000381803 x_0=165506.73009906 y_0=0.010363220726441 to_meter=0.30480060960121924
lcc lat_0=45.177822085833 lon_0=-90.483333333333 k=1.0000597566 x_0=187147.57429515 y_0=107746.7521463 lat_1=45.177822085833 to_meter=0.30480060960121924
tmerc lat_0=43.161111111111 lon_0=-91.366666666667 k=1.0000361538 x_0=256946.91389383 y_0=0.0039624079248159 to_meter=0.30480060960121924
lcc lat_0=43.575032939722 lon_0=-90.783333333333 k=1.0000408158 x_0=222504.44500889 y_0=47532.060350521 lat_1=43.575032939722 to_meter=0.30480060960121924
lcc lat_0=46.077844090556 lon_0=-89.488888888889 k=1.0000730142 x_0=134417.06883414 y_0=50337.109271019 lat_1=46.077844090556 to_meter=0.30480060960121924
lcc lat_0=42.669462096944 lon_0=-88.541666666667 k=1.0000367192 x_0=232562.86512573 y_0=111088.22240284 lat_1=42.669462096944 to_meter=0.30480060960121924
lcc lat_0=45.961219833333 lon_0=-91.783333333333 k=1.0000475376 x_0=234086.86817374 y_0=188358.60594361 lat_1=45.961219833333 to_meter=0.30480060960121924
tmerc lat_0=42.918055555556 lon_0=-88.063888888889 k=1.00003738 x_0=120091.44140208 y_0=0.0030480060960122 to_meter=0.30480060960121924
tmerc lat_0=42.569444444444 lon_0=-88.225 k=1.0000346179 x_0=208788.41788164 y_0=0.0033528067056134 to_meter=0.30480060960121924
tmerc lat_0=43.420277777778 lon_0=-88.816666666667 k=1.0000333645 x_0=185013.97094234 y_0=0.007010414020828 to_meter=0.30480060960121924
lcc lat_0=44.113944045833 lon_0=-89.241666666667 k=1.0000392096 x_0=120091.44018288 y_0=45069.758801118 lat_1=44.113944045833 to_meter=0.30480060960121924
lcc lat_0=44.362595469444 lon_0=-90 k=1.0000421209 x_0=208483.61727203 y_0=134589.75392431 lat_1=44.362595469444 to_meter=0.30480060960121924
tmerc lat_0=0 lon_0=68.516666666667 k=1 x_0=1300000 y_0=14743.5
tmerc lat_0=0 lon_0=71.516666666667 k=1 x_0=2300000 y_0=14743.5
tmerc lat_0=0 lon_0=74.516666666667 k=1 x_0=3300000 y_0=14743.5
tmerc lat_0=0 lon_0=77.516666666667 k=1 x_0=4300000 y_0=14743.5
tmerc lat_0=0 lon_0=80.516666666667 k=1 x_0=5300000 y_0=14743.5
lcc lat_0=24 lon_0=80 lat_1=12.472955 lat_2=35.172804444444 x_0=4000000 y_0=4000000
lcc lat_0=16.25543298 lon_0=80.875 lat_1=13.75 lat_2=18.75 x_0=1000000 y_0=1000000
lcc lat_0=28.00157897 lon_0=94.5 lat_1=27 lat_2=29 x_0=1000000 y_0=1000000
lcc lat_0=26.00257703 lon_0=92.75 lat_1=24.666666666667 lat_2=27.333333333333 x_0=1000000 y_0=1000000
lcc lat_0=25.87725247 lon_0=85.875 lat_1=24.625 lat_2=27.125 x_0=1000000 y_0=1000000
lcc lat_0=28.62510126 lon_0=77 lat_1=28.375 lat_2=28.875 x_0=1000000 y_0=1000000
lcc lat_0=22.37807121 lon_0=71.375 lat_1=20.791666666667 lat_2=23.958333333333 x_0=1000000 y_0=1000000
lcc lat_0=29.25226266 lon_0=76 lat_1=28.083333333333 lat_2=30.416666666667 x_0=1000000 y_0=1000000
lcc lat_0=31.75183497 lon_0=77.375 lat_1=30.75 lat_2=32.75 x_0=1000000 y_0=1000000
lcc lat_0=34.75570874 lon_0=76.5 lat_1=33.083333333333 lat_2=36.416666666667 x_0=1000000 y_0=1000000
lcc lat_0=23.62652682 lon_0=85.625 lat_1=22.541666666667 lat_2=24.708333333333 x_0=1000000 y_0=1000000
lcc lat_0=24.00529821 lon_0=78.375 lat_1=22 lat_2=26 x_0=1000000 y_0=1000000
lcc lat_0=18.88015774 lon_0=76.75 lat_1=16.625 lat_2=21.125 x_0=1000000 y_0=1000000
lcc lat_0=24.75060911 lon_0=94 lat_1=24.083333333333 lat_2=25.416666666667 x_0=1000000 y_0=1000000
lcc lat_0=25.62524747 lon_0=91.375 lat_1=25.208333333333 lat_2=26.041666666667 x_0=1000000 y_0=1000000
lcc lat_0=26.12581974 lon_0=94.375 lat_1=25.375 lat_2=26.875 x_0=1000000 y_0=1000000
lcc lat_0=25.63452135 lon_0=93.5 lat_1=23.041666666667 lat_2=28.208333333333 x_0=1000000 y_0=1000000
lcc lat_0=20.25305174 lon_0=84.375 lat_1=18.583333333333 lat_2=21.916666666667 x_0=1000000 y_0=1000000
lcc lat_0=31.00178226 lon_0=75.375 lat_1=30 lat_2=32 x_0=1000000 y_0=1000000
lcc lat_0=26.88505546 lon_0=73.875 lat_1=24.291666666667 lat_2=29.458333333333 x_0=1000000 y_0=1000000
lcc lat_0=27.13270823 lon_0=80.875 lat_1=24.875 lat_2=29.375 x_0=1000000 y_0=1000000
lcc lat_0=30.0017132 lon_0=79.375 lat_1=29 lat_2=31 x_0=1000000 y_0=1000000
tmerc lat_0=10.25 lon_0=93.25 k=0.9999428 x_0=1000000 y_0=1000000
tmerc lat_0=21 lon_0=82.25 k=0.9998332 x_0=1000000 y_0=1000000
tmerc lat_0=15.375 lon_0=74 k=0.9999913 x_0=1000000 y_0=1000000
tmerc lat_0=15.125 lon_0=76.375 k=0.9998012 x_0=1000000 y_0=1000000
tmerc lat_0=10.5 lon_0=76 k=0.9999177 x_0=1000000 y_0=1000000
tmerc lat_0=10 lon_0=73.125 k=0.9999536 x_0=1000000 y_0=1000000
tmerc lat_0=23.125 lon_0=92.75 k=0.9999821 x_0=1000000 y_0=1000000
tmerc lat_0=27.625 lon_0=88.5 k=0.9999926 x_0=1000000 y_0=1000000
tmerc lat_0=10.875 lon_0=78.375 k=0.9997942 x_0=1000000 y_0=1000000
tmerc lat_0=23.75 lon_0=91.75 k=0.9999822 x_0=1000000 y_0=1000000
tmerc lat_0=24.375 lon_0=87.875 k=0.9998584 x_0=1000000 y_0=1000000
lcc lat_0=42.667875683333 lon_0=25.5 lat_1=42 lat_2=43.333333333333 x_0=500000 y_0=4725824.3591
tmerc lat_0=0.083333333333333 lon_0=23.5 k=1 x_0=1300000 y_0=0
tmerc lat_0=0.083333333333333 lon_0=26.5 k=1 x_0=2300000 y_0=0
tmerc lat_0=0.083333333333333 lon_0=29.5 k=1 x_0=3300000 y_0=0
tmerc lat_0=0.083333333333333 lon_0=32.5 k=1 x_0=4300000 y_0=0
tmerc lat_0=0.083333333333333 lon_0=35.5 k=1 x_0=5300000 y_0=0
tmerc lat_0=0.083333333333333 lon_0=38.5 k=1 x_0=6300000 y_0=0
tmerc lat_0=0.083333333333333 lon_0=41.5 k=1 x_0=7300000 y_0=0
tmerc lat_0=0 lon_0=105 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=111 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=123 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=129 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=135 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=-15.966666666667 lon_0=-5.7166666666667 k=1 x_0=300000 y_0=2000000
tmerc lat_0=0 lon_0=-3 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=-15.966666666667 lon_0=-5.7166666666667 k=1 x_0=299483.737 y_0=2000527.879
tmerc lat_0=0 lon_0=117.88333333333 k=1.0000044 x_0=50000 y_0=4100000
tmerc lat_0=0 lon_0=115.25 k=1.0000022 x_0=60000 y_0=2700000
tmerc lat_0=0 lon_0=122.33333333333 k=1.00000298 x_0=50000 y_0=2300000
tmerc lat_0=0 lon_0=115.43333333333 k=0.99999592 x_0=50000 y_0=4000000
tmerc lat_0=0 lon_0=113.66666666667 k=0.99999796 x_0=50000 y_0=3050000
tmerc lat_0=0 lon_0=105.625 k=1.00002514 x_0=50000 y_0=1400000
tmerc lat_0=0 lon_0=96.875 k=0.99999387 x_0=50000 y_0=1600000
tmerc lat_0=0 lon_0=115.93333333333 k=1.000019 x_0=40000 y_0=4100000
tmerc lat_0=0 lon_0=121.88333333333 k=1.0000055 x_0=50000 y_0=4050000
tmerc lat_0=0 lon_0=114.06666666667 k=1.00000236 x_0=50000 y_0=2750000
tmerc lat_0=0 lon_0=114.58333333333 k=1.00000628 x_0=50000 y_0=3450000
tmerc lat_0=0 lon_0=121.5 k=1.00004949 x_0=60000 y_0=3800000
tmerc lat_0=0 lon_0=114.98333333333 k=1.00000314 x_0=50000 y_0=3650000
tmerc lat_0=0 lon_0=114.31527777778 k=1.000014 x_0=55000 y_0=3700000
tmerc lat_0=0 lon_0=116.93333333333 k=0.9999989 x_0=50000 y_0=2550000
tmerc lat_0=0 lon_0=128.75 k=1.0000165 x_0=50000 y_0=2100000
tmerc lat_0=0 lon_0=115.36666666667 k=1.00000157 x_0=50000 y_0=3750000
tmerc lat_0=0 lon_0=115.16666666667 k=1.0000055 x_0=50000 y_0=4050000
tmerc lat_0=0 lon_0=115.81666666667 k=0.99999906 x_0=50000 y_0=3900000
tmerc lat_0=0 lon_0=118.6 k=1.00000135 x_0=50000 y_0=2500000
tmerc lat_0=0 lon_0=-63 k=0.9996 x_0=500000.0001016 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=0 lon_0=-57 k=0.9996 x_0=500000.0001016 y_0=0 to_meter=0.30480060960121924
cass lat_0=48.038463888889 lon_0=31.804180555556 x_0=0 y_0=0
cass lat_0=48.208761111111 lon_0=34.040922222222 x_0=0 y_0=0
omerc lat_0=32.25 lonc=-111.4 alpha=45 gamma=45 k=1.00011 x_0=48768 y_0=243840 to_meter=0.3048
tmerc lat_0=31.25 lon_0=-112.16666666667 k=1.00009 x_0=548640 y_0=304800 to_meter=0.3048
tmerc lat_0=31.5 lon_0=-113.16666666667 k=1.000055 x_0=182880 y_0=0 to_meter=0.3048
lcc lat_0=30.5 lon_0=-110.75 k=0.9998 x_0=9144 y_0=-188976 lat_1=30.5 to_meter=0.3048
tmerc lat_0=0 lon_0=-61.5 k=0.9999 x_0=24500000 y_0=0
tmerc lat_0=0 lon_0=-64.5 k=0.9999 x_0=25500000 y_0=0
lcc lat_0=65 lon_0=-19 lat_1=64.25 lat_2=65.75 x_0=2700000 y_0=300000
tmerc lat_0=43.5 lon_0=-117.66666666667 k=1.00014 x_0=90000 y_0=0
tmerc lat_0=43.5 lon_0=-117.66666666667 k=1.00014 x_0=90000.00001488 y_0=0 to_meter=0.3048
tmerc lat_0=43.5 lon_0=-119 k=1.00022 x_0=20000 y_0=0
tmerc lat_0=43.5 lon_0=-119 k=1.00022 x_0=19999.99999992 y_0=0 to_meter=0.3048
lcc lat_0=45.583333333333 lon_0=-123.41666666667 k=1.000045 x_0=30000 y_0=20000 lat_1=45.583333333333
lcc lat_0=45.583333333333 lon_0=-123.41666666667 k=1.000045 x_0=30000.00001512 y_0=19999.99999992 lat_1=45.583333333333 to_meter=0.3048
tmerc lat_0=44.25 lon_0=-119.63333333333 k=1.00012 x_0=20000 y_0=0
tmerc lat_0=44.25 lon_0=-119.63333333333 k=1.00012 x_0=19999.99999992 y_0=0 to_meter=0.3048
tmerc lat_0=41.75 lon_0=-118.41666666667 k=1.00019 x_0=80000 y_0=0
tmerc lat_0=41.75 lon_0=-118.41666666667 k=1.00019 x_0=79999.99999968 y_0=0 to_meter=0.3048
lcc lat_0=45.25 lon_0=-117.25 k=1.000085 x_0=40000 y_0=70000 lat_1=45.25
lcc lat_0=45.25 lon_0=-117.25 k=1.000085 x_0=39999.99999984 y_0=70000.00001496 lat_1=45.25 to_meter=0.3048
lcc lat_0=42 lon_0=-122.25 k=1.00004 x_0=60000 y_0=-60000 lat_1=42
lcc lat_0=42 lon_0=-122.25 k=1.00004 x_0=59999.99999976 y_0=-59999.99999976 lat_1=42 to_meter=0.3048
lcc lat_0=47 lon_0=-120.25 k=0.99927 x_0=30000 y_0=290000 lat_1=47
lcc lat_0=47 lon_0=-120.25 k=0.99927 x_0=30000.00001512 y_0=290000.00001408 lat_1=47 to_meter=0.3048
lcc lat_0=46.166666666667 lon_0=-120.5 k=1 x_0=100000 y_0=140000 lat_1=46.166666666667
lcc lat_0=46.166666666667 lon_0=-120.5 k=1 x_0=99999.9999996 y_0=139999.99999944 lat_1=46.166666666667 to_meter=0.3048
lcc lat_0=43.5 lon_0=-120.5 k=1.00006 x_0=40000 y_0=-80000 lat_1=43.5
lcc lat_0=43.5 lon_0=-120.5 k=1.00006 x_0=39999.99999984 y_0=-79999.99999968 lat_1=43.5 to_meter=0.3048
tmerc lat_0=41.75 lon_0=-117.58333333333 k=1.00018 x_0=70000 y_0=0
tmerc lat_0=41.75 lon_0=-117.58333333333 k=1.00018 x_0=70000.00001496 y_0=0 to_meter=0.3048
lcc lat_0=46.166666666667 lon_0=-119 k=1.000025 x_0=50000 y_0=130000 lat_1=46.166666666667
lcc lat_0=46.166666666667 lon_0=-119 k=1.000025 x_0=50000.00001504 y_0=130000.00001472 lat_1=46.166666666667 to_meter=0.3048
lcc lat_0=44 lon_0=-118 k=1.00017 x_0=60000 y_0=0 lat_1=44
lcc lat_0=44 lon_0=-118 k=1.00017 x_0=59999.99999976 y_0=0 lat_1=44 to_meter=0.3048
tmerc lat_0=41.75 lon_0=-120.33333333333 k=1.000215 x_0=70000 y_0=0
tmerc lat_0=41.75 lon_0=-120.33333333333 k=1.000215 x_0=70000.00001496 y_0=0 to_meter=0.3048
lcc lat_0=42.5 lon_0=-122.58333333333 k=1.00015 x_0=10000 y_0=60000 lat_1=42.5
lcc lat_0=42.5 lon_0=-122.58333333333 k=1.00015 x_0=10000.0000152 y_0=59999.99999976 lat_1=42.5 to_meter=0.3048
lcc lat_0=45.25 lon_0=-119 k=1.00014 x_0=30000 y_0=90000 lat_1=45.25
lcc lat_0=45.25 lon_0=-119 k=1.00014 x_0=30000.00001512 y_0=90000.00001488 lat_1=45.25 to_meter=0.3048
tmerc lat_0=45.25 lon_0=-117.5 k=1.000195 x_0=60000 y_0=0
tmerc lat_0=45.25 lon_0=-117.5 k=1.000195 x_0=59999.99999976 y_0=0 to_meter=0.3048
lcc lat_0=42.5 lon_0=-120 k=1.000245 x_0=40000 y_0=60000 lat_1=42.5
lcc lat_0=42.5 lon_0=-120 k=1.000245 x_0=39999.99999984 y_0=59999.99999976 lat_1=42.5 to_meter=0.3048
tmerc lat_0=43 lon_0=-122 k=1.000223 x_0=20000 y_0=0
tmerc lat_0=43 lon_0=-122 k=1.000223 x_0=19999.99999992 y_0=0 to_meter=0.3048
tmerc lat_0=36.25 lon_0=-114.96666666667 k=1.0001 x_0=100000 y_0=200000
tmerc lat_0=36.25 lon_0=-114.96666666667 k=1.0001 x_0=99999.99998984 y_0=200000.00001016 to_meter=0.30480060960121924
tmerc lat_0=36.25 lon_0=-114.96666666667 k=1.000135 x_0=300000 y_0=400000
tmerc lat_0=36.25 lon_0=-114.96666666667 k=1.000135 x_0=300000 y_0=399999.99998984 to_meter=0.30480060960121924
tmerc lat_0=0 lon_0=141 k=0.999929 x_0=300000 y_0=2000000
tmerc lat_0=22.212397222222 lon_0=113.53646944444 k=1 x_0=20000 y_0=20000
tmerc lat_0=37.5 lon_0=-101.6 k=1.000156 x_0=457200.91440183 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=37.5 lon_0=-100.95 k=1.000134 x_0=762001.52400305 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=37.5 lon_0=-100.35 k=1.000116 x_0=1066802.1336043 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=37.5 lon_0=-99.45 k=1.000082 x_0=1371602.7432055 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=37.5 lon_0=-98.666666666667 k=1.000078 x_0=1676403.3528067 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=37.5 lon_0=-98.15 k=1.000068 x_0=1981203.9624079 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=37.5 lon_0=-97.333333333333 k=1.000049 x_0=2286004.5720091 y_0=0 to_meter=0.30480060960121924
lcc lat_0=39.166666666667 lon_0=-96.5 k=1.000044 x_0=2590805.1816104 y_0=182880.36576073 lat_1=39.166666666667 to_meter=0.30480060960121924
lcc lat_0=38.5 lon_0=-96.5 k=1.00005 x_0=2895605.7912116 y_0=91440.182880366 lat_1=38.5 to_meter=0.30480060960121924
lcc lat_0=39.633333333333 lon_0=-95.75 k=1.00004 x_0=3200406.4008128 y_0=213360.42672085 lat_1=39.633333333333 to_meter=0.30480060960121924
lcc lat_0=39.1 lon_0=-95.25 k=1.000033 x_0=3505207.010414 y_0=182880.36576073 lat_1=39.1 to_meter=0.30480060960121924
tmerc lat_0=36.75 lon_0=-101.41666666667 k=1.00014 x_0=3810007.6200152 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=36.75 lon_0=-100.4 k=1.000109 x_0=4114808.2296165 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=36.75 lon_0=-99.666666666667 k=1.000097 x_0=4419608.8392177 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=36.75 lon_0=-99.2 k=1.000087 x_0=4724409.4488189 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=36.75 lon_0=-98.55 k=1.000069 x_0=5029210.0584201 y_0=0 to_meter=0.30480060960121924
lcc lat_0=37.766666666667 lon_0=-97.5 k=1.000059 x_0=5334010.6680213 y_0=121920.24384049 lat_1=37.766666666667 to_meter=0.30480060960121924
lcc lat_0=37.183333333333 lon_0=-97.5 k=1.000055 x_0=5638811.2776226 y_0=60960.121920244 lat_1=37.183333333333 to_meter=0.30480060960121924
tmerc lat_0=36.75 lon_0=-95.966666666667 k=1.000034 x_0=5943611.8872238 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=36.75 lon_0=-95.083333333333 k=1.000031 x_0=6248412.496825 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=42 lon_0=-114 k=0.9996 x_0=2500000 y_0=1200000
eqearth lon_0=0 x_0=0 y_0=0
eqearth lon_0=-90 x_0=0 y_0=0
eqearth lon_0=150 x_0=0 y_0=0
aea lat_0=-40 lon_0=175 lat_1=-30 lat_2=-50 x_0=0 y_0=0
tmerc lat_0=0 lon_0=103 k=0.9999 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=104 k=0.9999 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=104.5 k=0.9999 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=104.75 k=0.9999 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=105.5 k=0.9999 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=105.75 k=0.9999 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=106 k=0.9999 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=106.25 k=0.9999 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=106.5 k=0.9999 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=107 k=0.9999 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=107.25 k=0.9999 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=107.5 k=0.9999 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=108.25 k=0.9999 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=108.5 k=0.9999 x_0=500000 y_0=0
aea lat_0=-30 lon_0=25 lat_1=-22 lat_2=-38 x_0=1400000 y_0=1300000
aea lat_0=-42 lon_0=44 lat_1=-34 lat_2=-50 x_0=1200000 y_0=1300000
tmerc lat_0=0 lon_0=10.333333333333 k=1 x_0=0 y_0=0
tmerc lat_0=0 lon_0=13.333333333333 k=1 x_0=0 y_0=0
tmerc lat_0=0 lon_0=16.333333333333 k=1 x_0=0 y_0=0
tmerc lat_0=52.3 lon_0=-1.5 k=1 x_0=198873.0046 y_0=375064.3871
stere lat_ts=-65 lon_0=0 x_0=0 y_0=0 lat_0=-90
tmerc lat_0=53.5 lon_0=-2.25 k=1 x_0=203252.175 y_0=407512.765
tmerc lat_0=52.45 lon_0=-0.85 k=1 x_0=49350.157 y_0=108398.212
tmerc lat_0=4 lon_0=-73 k=0.9992 x_0=5000000 y_0=2000000
tmerc lat_0=57.4 lon_0=-3.2 k=1 x_0=155828.702 y_0=115225.707
tmerc lat_0=55.75 lon_0=-4.35 k=1 x_0=93720.394 y_0=113870.493
tmerc lat_0=0 lon_0=93 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=99 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=117 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=-34.629266666667 lon_0=-58.463308333333 k=1 x_0=20000 y_0=70000
aea lat_0=34 lon_0=-120 lat_1=43 lat_2=48 x_0=600000 y_0=0
tmerc lat_0=0 lon_0=90 k=0.9996 x_0=500000 y_0=-2000000
tmerc lat_0=0 lon_0=-111 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=56.35 lon_0=-2.75 k=1 x_0=74996.927 y_0=133508.35
tmerc lat_0=30.5 lon_0=-85.833333333333 k=0.99996 x_0=200000.0001016 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=30 lon_0=-87.5 k=0.999933333 x_0=600000 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=55.05 lon_0=-1.55 k=1 x_0=112242.8512 y_0=402313.7432
tmerc lat_0=51.95 lon_0=-0.9 k=1 x_0=192519.9715 y_0=146942.6806
tmerc lat_0=0 lon_0=30.5 k=1 x_0=300000 y_0=0
tmerc lat_0=0 lon_0=34.5 k=1 x_0=300000 y_0=0
tmerc lat_0=0 lon_0=28.666666666667 k=1 x_0=300000 y_0=0
tmerc lat_0=0 lon_0=24.833333333333 k=1 x_0=300000 y_0=0
tmerc lat_0=0 lon_0=35 k=1 x_0=300000 y_0=0
tmerc lat_0=0 lon_0=37.5 k=1 x_0=300000 y_0=0
tmerc lat_0=0 lon_0=28.5 k=1 x_0=300000 y_0=0
tmerc lat_0=0 lon_0=23.5 k=1 x_0=300000 y_0=0
tmerc lat_0=0 lon_0=24.75 k=1 x_0=300000 y_0=0
tmerc lat_0=0 lon_0=32 k=1 x_0=300000 y_0=0
tmerc lat_0=0 lon_0=31.833333333333 k=1 x_0=300000 y_0=0
tmerc lat_0=0 lon_0=33.833333333333 k=1 x_0=300000 y_0=0
tmerc lat_0=0 lon_0=25.5 k=1 x_0=300000 y_0=0
tmerc lat_0=0 lon_0=36.5 k=1 x_0=300000 y_0=0
tmerc lat_0=0 lon_0=33.5 k=1 x_0=300000 y_0=0
tmerc lat_0=0 lon_0=31.5 k=1 x_0=300000 y_0=0
tmerc lat_0=0 lon_0=26 k=1 x_0=300000 y_0=0
tmerc lat_0=52.3 lon_0=-1.8 k=1 x_0=227286.9881 y_0=265751.2874
tmerc lat_0=53.35 lon_0=-1.9 k=1 x_0=226574.2032 y_0=390894.838
tmerc lat_0=51.75 lon_0=-3.1 k=1 x_0=106702.326 y_0=119968.1395
tmerc lat_0=0 lon_0=21 k=0.9999 x_0=500000 y_0=-4000000
laea lat_0=65 lon_0=-19 x_0=1700000 y_0=1300000
tmerc lat_0=53.75 lon_0=-0.95 k=1 x_0=140859.7394 y_0=247512.2812
tmerc lat_0=56.6 lon_0=-3.85 k=1 x_0=108600.972 y_0=239087.349
tmerc lat_0=58 lon_0=-3.8 k=1 x_0=139618.9493 y_0=183110.794
tmerc lat_0=53.35 lon_0=-2.55 k=1 x_0=171975.9382 y_0=116744.6938
tmerc lat_0=0 lon_0=57 k=1 x_0=10500000 y_0=0
tmerc lat_0=0 lon_0=63 k=1 x_0=11500000 y_0=0
tmerc lat_0=0 lon_0=69 k=1 x_0=12500000 y_0=0
tmerc lat_0=0 lon_0=141 k=1 x_0=24500000 y_0=0
tmerc lat_0=0 lon_0=147 k=1 x_0=25500000 y_0=0
tmerc lat_0=0 lon_0=153 k=1 x_0=26500000 y_0=0
tmerc lat_0=0 lon_0=159 k=1 x_0=27500000 y_0=0
tmerc lat_0=0 lon_0=165 k=1 x_0=28500000 y_0=0
tmerc lat_0=0 lon_0=171 k=1 x_0=29500000 y_0=0
tmerc lat_0=0 lon_0=177 k=1 x_0=30500000 y_0=0
tmerc lat_0=0 lon_0=-177 k=1 x_0=31500000 y_0=0
tmerc lat_0=0 lon_0=-171 k=1 x_0=32500000 y_0=0
tmerc lat_0=-28 lon_0=153 k=0.99999 x_0=150000 y_0=200000
omerc lat_0=40.833333333333 lonc=-74 alpha=58 gamma=58 k=0.99999 x_0=457200 y_0=457200 to_meter=0.3048
tmerc lat_0=39.666666666667 lon_0=1 k=1 x_0=200000 y_0=300000
tmerc lat_0=39.666666666667 lon_0=1 k=1 x_0=0 y_0=0
tmerc lat_0=0 lon_0=21 k=1 x_0=7250000 y_0=0
tmerc lat_0=0 lon_0=24 k=1 x_0=8250000 y_0=0
tmerc lat_0=0 lon_0=27 k=1 x_0=9250000 y_0=0
tmerc lat_0=0 lon_0=30 k=1 x_0=10250000 y_0=0
tmerc lat_0=0 lon_0=33 k=1 x_0=11250000 y_0=0
tmerc lat_0=0 lon_0=36 k=1 x_0=12250000 y_0=0
tmerc lat_0=0 lon_0=39 k=1 x_0=13250000 y_0=0
tmerc lat_0=0 lon_0=42 k=1 x_0=14250000 y_0=0
tmerc lat_0=0 lon_0=45 k=1 x_0=15250000 y_0=0
tmerc lat_0=0 lon_0=48 k=1 x_0=16250000 y_0=0
tmerc lat_0=0 lon_0=51 k=1 x_0=17250000 y_0=0
tmerc lat_0=0 lon_0=54 k=1 x_0=18250000 y_0=0
tmerc lat_0=0 lon_0=57 k=1 x_0=19250000 y_0=0
tmerc lat_0=0 lon_0=60 k=1 x_0=20250000 y_0=0
tmerc lat_0=0 lon_0=63 k=1 x_0=21250000 y_0=0
tmerc lat_0=0 lon_0=66 k=1 x_0=22250000 y_0=0
tmerc lat_0=0 lon_0=69 k=1 x_0=23250000 y_0=0
tmerc lat_0=0 lon_0=72 k=1 x_0=24250000 y_0=0
tmerc lat_0=0 lon_0=75 k=1 x_0=25250000 y_0=0
tmerc lat_0=0 lon_0=78 k=1 x_0=26250000 y_0=0
tmerc lat_0=0 lon_0=81 k=1 x_0=27250000 y_0=0
tmerc lat_0=0 lon_0=84 k=1 x_0=28250000 y_0=0
tmerc lat_0=0 lon_0=87 k=1 x_0=29250000 y_0=0
tmerc lat_0=0 lon_0=90 k=1 x_0=30250000 y_0=0
tmerc lat_0=0 lon_0=93 k=1 x_0=31250000 y_0=0
tmerc lat_0=0 lon_0=96 k=1 x_0=32250000 y_0=0
tmerc lat_0=0 lon_0=99 k=1 x_0=33250000 y_0=0
tmerc lat_0=0 lon_0=102 k=1 x_0=34250000 y_0=0
tmerc lat_0=0 lon_0=105 k=1 x_0=35250000 y_0=0
tmerc lat_0=0 lon_0=108 k=1 x_0=36250000 y_0=0
tmerc lat_0=0 lon_0=111 k=1 x_0=37250000 y_0=0
tmerc lat_0=0 lon_0=114 k=1 x_0=38250000 y_0=0
tmerc lat_0=0 lon_0=117 k=1 x_0=39250000 y_0=0
tmerc lat_0=0 lon_0=120 k=1 x_0=40250000 y_0=0
tmerc lat_0=0 lon_0=123 k=1 x_0=41250000 y_0=0
tmerc lat_0=0 lon_0=126 k=1 x_0=42250000 y_0=0
tmerc lat_0=0 lon_0=129 k=1 x_0=43250000 y_0=0
tmerc lat_0=0 lon_0=132 k=1 x_0=44250000 y_0=0
tmerc lat_0=0 lon_0=135 k=1 x_0=45250000 y_0=0
tmerc lat_0=0 lon_0=138 k=1 x_0=46250000 y_0=0
tmerc lat_0=0 lon_0=141 k=1 x_0=47250000 y_0=0
tmerc lat_0=0 lon_0=144 k=1 x_0=48250000 y_0=0
tmerc lat_0=0 lon_0=147 k=1 x_0=49250000 y_0=0
tmerc lat_0=0 lon_0=150 k=1 x_0=50250000 y_0=0
tmerc lat_0=0 lon_0=153 k=1 x_0=51250000 y_0=0
tmerc lat_0=0 lon_0=156 k=1 x_0=52250000 y_0=0
tmerc lat_0=0 lon_0=159 k=1 x_0=53250000 y_0=0
tmerc lat_0=0 lon_0=162 k=1 x_0=54250000 y_0=0
tmerc lat_0=0 lon_0=165 k=1 x_0=55250000 y_0=0
tmerc lat_0=0 lon_0=168 k=1 x_0=56250000 y_0=0
tmerc lat_0=0 lon_0=171 k=1 x_0=57250000 y_0=0
tmerc lat_0=0 lon_0=174 k=1 x_0=58250000 y_0=0
tmerc lat_0=0 lon_0=177 k=1 x_0=59250000 y_0=0
tmerc lat_0=0 lon_0=180 k=1 x_0=60250000 y_0=0
tmerc lat_0=0 lon_0=-177 k=1 x_0=61250000 y_0=0
tmerc lat_0=0 lon_0=-174 k=1 x_0=62250000 y_0=0
tmerc lat_0=0 lon_0=-171 k=1 x_0=63250000 y_0=0
tmerc lat_0=0 lon_0=-168 k=1 x_0=64250000 y_0=0
tmerc lat_0=13.176388888889 lon_0=-59.559722222222 k=0.9999986 x_0=30000 y_0=75000
tmerc lat_0=0 lon_0=21 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=24 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=27 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=30 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=33 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=36 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=39 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=42 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=45 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=48 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=51 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=54 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=57 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=60 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=63 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=66 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=69 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=72 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=75 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=78 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=81 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=84 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=87 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=93 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=96 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=99 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=102 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=105 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=108 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=111 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=114 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=117 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=120 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=123 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=126 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=129 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=132 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=135 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=138 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=141 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=144 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=147 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=150 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=153 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=156 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=159 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=162 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=165 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=168 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=171 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=174 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=177 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=180 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=-177 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=-174 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=-171 k=1 x_0=250000 y_0=0
tmerc lat_0=0 lon_0=-168 k=1 x_0=250000 y_0=0
lcc lat_0=90 lon_0=0 lat_1=49.833333333333 lat_2=51.166666666667 x_0=150000 y_0=5400000
somerc lat_0=46.952405555556 k=1 x_0=0 y_0=0 lon_0=0
somerc lat_0=46.952405555556 k=1 x_0=600000 y_0=200000 lon_0=7.4395833333333
somerc lat_0=46.952405555556 k=1 x_0=0 y_0=0 lon_0=7.4395833333333
tmerc lat_0=4.5990472222222 lon_0=-77.080916666667 k=1 x_0=1000000 y_0=1000000
tmerc lat_0=4.5990472222222 lon_0=-74.080916666667 k=1 x_0=1000000 y_0=1000000
tmerc lat_0=4.5990472222222 lon_0=-71.080916666667 k=1 x_0=1000000 y_0=1000000
tmerc lat_0=4.5990472222222 lon_0=-68.080916666667 k=1 x_0=1000000 y_0=1000000
tmerc lat_0=0 lon_0=11.5 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=-64.5 k=0.9999 x_0=15500000 y_0=0
tmerc lat_0=0 lon_0=-61.5 k=0.9999 x_0=14500000 y_0=0
lcc lat_0=36 lon_0=9.9 k=0.999625544 x_0=500000 y_0=300000 lat_1=36
lcc lat_0=33.3 lon_0=9.9 k=0.999625769 x_0=500000 y_0=300000 lat_1=33.3
tmerc lat_0=0 lon_0=-53 k=0.9999 x_0=304800 y_0=0
tmerc lat_0=0 lon_0=-56 k=0.9999 x_0=304800 y_0=0
lcc lat_0=34.65 lon_0=37.35 k=0.9996256 x_0=300000 y_0=300000 lat_1=34.65
sterea lat_0=34.2 lon_0=39.15 k=0.9995341 x_0=0 y_0=0
tmerc lat_0=30 lon_0=35 k=1 x_0=300000 y_0=1100000
tmerc lat_0=30 lon_0=27 k=1 x_0=700000 y_0=200000
tmerc lat_0=30 lon_0=27 k=1 x_0=700000 y_0=1200000
tmerc lat_0=0 lon_0=0 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=5 k=0.9996 x_0=500000 y_0=0
somerc lat_0=47.144393722222 k=0.99993 x_0=650000 y_0=200000 lon_0=19.048571777778
tmerc lat_0=0 lon_0=94.5 k=0.9999 x_0=200000 y_0=1500000
tmerc lat_0=0 lon_0=97.5 k=0.9999 x_0=200000 y_0=1500000
tmerc lat_0=0 lon_0=100.5 k=0.9999 x_0=200000 y_0=1500000
tmerc lat_0=0 lon_0=103.5 k=0.9999 x_0=200000 y_0=1500000
tmerc lat_0=0 lon_0=106.5 k=0.9999 x_0=200000 y_0=1500000
tmerc lat_0=0 lon_0=109.5 k=0.9999 x_0=200000 y_0=1500000
tmerc lat_0=0 lon_0=112.5 k=0.9999 x_0=200000 y_0=1500000
tmerc lat_0=0 lon_0=115.5 k=0.9999 x_0=200000 y_0=1500000
tmerc lat_0=0 lon_0=118.5 k=0.9999 x_0=200000 y_0=1500000
tmerc lat_0=0 lon_0=121.5 k=0.9999 x_0=200000 y_0=1500000
tmerc lat_0=0 lon_0=124.5 k=0.9999 x_0=200000 y_0=1500000
tmerc lat_0=0 lon_0=127.5 k=0.9999 x_0=200000 y_0=1500000
tmerc lat_0=0 lon_0=130.5 k=0.9999 x_0=200000 y_0=1500000
tmerc lat_0=0 lon_0=133.5 k=0.9999 x_0=200000 y_0=1500000
tmerc lat_0=0 lon_0=136.5 k=0.9999 x_0=200000 y_0=1500000
tmerc lat_0=0 lon_0=139.5 k=0.9999 x_0=200000 y_0=1500000
lcc lat_0=18 lon_0=-77 k=1 x_0=167638.49597 y_0=121918.90616 lat_1=18 to_meter=0.3047972654
lcc lat_0=18 lon_0=-77 k=1 x_0=250000 y_0=150000 lat_1=18
tmerc lat_0=0 lon_0=87 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=69 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=75 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=81 k=0.9996 x_0=500000 y_0=0
lcc lat_0=39.5 lon_0=68 k=0.99846154 x_0=2153865.7391685 y_0=2368292.1946281 lat_1=39.5 to_meter=0.9143985307444408
lcc lat_0=32.5 lon_0=68 k=0.99878641 x_0=2743195.5922333 y_0=914398.53074444 lat_1=32.5 to_meter=0.9143985307444408
lcc lat_0=26 lon_0=74 k=0.99878641 x_0=2743195.5922333 y_0=914398.53074444 lat_1=26 to_meter=0.9143985307444408
lcc lat_0=19 lon_0=80 k=0.99878641 x_0=2743195.5922333 y_0=914398.53074444 lat_1=19 to_meter=0.9143985307444408
lcc lat_0=12 lon_0=80 k=0.99878641 x_0=2743195.5922333 y_0=914398.53074444 lat_1=12 to_meter=0.9143985307444408
lcc lat_0=26 lon_0=90 k=0.99878641 x_0=2743185.69 y_0=914395.23 lat_1=26
lcc lat_0=32.5 lon_0=68 k=0.99878641 x_0=2743196.4 y_0=914398.8 lat_1=32.5
lcc lat_0=26 lon_0=74 k=0.99878641 x_0=2743196.4 y_0=914398.8 lat_1=26
lcc lat_0=32.5 lon_0=68 k=0.99878641 x_0=2743195.5 y_0=914398.5 lat_1=32.5
lcc lat_0=26 lon_0=74 k=0.99878641 x_0=2743195.5 y_0=914398.5 lat_1=26
lcc lat_0=26 lon_0=90 k=0.99878641 x_0=2743195.5 y_0=914398.5 lat_1=26
lcc lat_0=19 lon_0=80 k=0.99878641 x_0=2743195.5 y_0=914398.5 lat_1=19
lcc lat_0=26 lon_0=90 k=0.99878641 x_0=2743195.5922333 y_0=914398.53074444 lat_1=26 to_meter=0.9143985307444408
lcc lat_0=12 lon_0=80 k=0.99878641 x_0=2743195.5 y_0=914398.5 lat_1=12
cass lat_0=1.2876466666667 lon_0=103.85300222222 x_0=30000 y_0=30000
omerc no_uoff lat_0=4 lonc=102.25 alpha=323.0257905 gamma=323.13010236111 k=0.99984 x_0=804671.29977503 y_0=0 to_meter=20.116782494375872
tmerc lat_0=-6 lon_0=-80.5 k=0.99983008 x_0=222000 y_0=1426834.743
tmerc lat_0=-9.5 lon_0=-76 k=0.99932994 x_0=720000 y_0=1039979.159
tmerc lat_0=-9.5 lon_0=-70.5 k=0.99952992 x_0=1324000 y_0=1040084.558
tmerc lat_0=4.6666666666667 lon_0=-1 k=0.99975 x_0=274319.51 y_0=0
lcc lat_0=33.3 lon_0=-5.4 k=0.999625769 x_0=500000 y_0=300000 lat_1=33.3
lcc lat_0=29.7 lon_0=-5.4 k=0.999615596 x_0=500000 y_0=300000 lat_1=29.7
lcc lat_0=26.1 lon_0=-5.4 k=0.9996 x_0=1200000 y_0=400000 lat_1=26.1
lcc lat_0=26.1 lon_0=-5.4 k=0.999616304 x_0=1200000 y_0=400000 lat_1=26.1
lcc lat_0=22.5 lon_0=-5.4 k=0.999616437 x_0=1500000 y_0=400000 lat_1=22.5
tmerc lat_0=4 lon_0=4.5 k=0.99975 x_0=230738.26 y_0=0
tmerc lat_0=4 lon_0=8.5 k=0.99975 x_0=670553.98 y_0=0
tmerc lat_0=4 lon_0=12.5 k=0.99975 x_0=1110369.7 y_0=0
tmerc lat_0=30.5 lon_0=-85.833333333333 k=0.99996 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=30 lon_0=-87.5 k=0.999933333 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
omerc no_uoff lat_0=57 lonc=-133.66666666667 alpha=323.13010236111 gamma=323.13010236111 k=0.9999 x_0=5000000.001016 y_0=-5000000.001016 to_meter=0.30480060960121924
tmerc lat_0=54 lon_0=-142 k=0.9999 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=54 lon_0=-146 k=0.9999 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=54 lon_0=-150 k=0.9999 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=54 lon_0=-154 k=0.9999 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=54 lon_0=-158 k=0.9999 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=54 lon_0=-162 k=0.9999 x_0=213360.42672085 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=54 lon_0=-166 k=0.9999 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=54 lon_0=-170 k=0.9999 x_0=182880.36576073 y_0=0 to_meter=0.30480060960121924
lcc lat_0=51 lon_0=-176 lat_1=53.833333333333 lat_2=51.833333333333 x_0=914401.82880366 y_0=0 to_meter=0.30480060960121924
lcc lat_0=39.333333333333 lon_0=-122 lat_1=41.666666666667 lat_2=40 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=37.666666666667 lon_0=-122 lat_1=39.833333333333 lat_2=38.333333333333 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=36.5 lon_0=-120.5 lat_1=38.433333333333 lat_2=37.066666666667 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=35.333333333333 lon_0=-119 lat_1=37.25 lat_2=36 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=33.5 lon_0=-118 lat_1=35.466666666667 lat_2=34.033333333333 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=32.166666666667 lon_0=-116.25 lat_1=33.883333333333 lat_2=32.783333333333 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=34.133333333333 lon_0=-118.33333333333 lat_1=34.416666666667 lat_2=33.866666666667 x_0=1276106.4505969 y_0=127079.52451105 to_meter=0.30480060960121924
tmerc lat_0=31 lon_0=-110.16666666667 k=0.9999 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=31 lon_0=-111.91666666667 k=0.9999 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=31 lon_0=-113.75 k=0.999933333 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
lcc lat_0=34.333333333333 lon_0=-92 lat_1=36.233333333333 lat_2=34.933333333333 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=32.666666666667 lon_0=-92 lat_1=34.766666666667 lat_2=33.3 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=39.333333333333 lon_0=-105.5 lat_1=39.716666666667 lat_2=40.783333333333 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=37.833333333333 lon_0=-105.5 lat_1=39.75 lat_2=38.45 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=36.666666666667 lon_0=-105.5 lat_1=38.433333333333 lat_2=37.233333333333 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=40.833333333333 lon_0=-72.75 lat_1=41.866666666667 lat_2=41.2 x_0=182880.36576073 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=38 lon_0=-75.416666666667 k=0.999995 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=24.333333333333 lon_0=-81 k=0.999941177 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=24.333333333333 lon_0=-82 k=0.999941177 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
lcc lat_0=29 lon_0=-84.5 lat_1=30.75 lat_2=29.583333333333 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=30 lon_0=-82.166666666667 k=0.9999 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=30 lon_0=-84.166666666667 k=0.9999 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=41.666666666667 lon_0=-112.16666666667 k=0.999947368 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=41.666666666667 lon_0=-114 k=0.999947368 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=41.666666666667 lon_0=-115.75 k=0.999933333 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=36.666666666667 lon_0=-88.333333333333 k=0.999975 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=36.666666666667 lon_0=-90.166666666667 k=0.999941177 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=37.5 lon_0=-85.666666666667 k=0.999966667 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=37.5 lon_0=-87.083333333333 k=0.999966667 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
lcc lat_0=41.5 lon_0=-93.5 lat_1=43.266666666667 lat_2=42.066666666667 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=40 lon_0=-93.5 lat_1=41.783333333333 lat_2=40.616666666667 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=38.333333333333 lon_0=-98 lat_1=39.783333333333 lat_2=38.716666666667 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=36.666666666667 lon_0=-98.5 lat_1=38.566666666667 lat_2=37.266666666667 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=37.5 lon_0=-84.25 lat_1=37.966666666667 lat_2=38.966666666667 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=36.333333333333 lon_0=-85.75 lat_1=36.733333333333 lat_2=37.933333333333 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=30.666666666667 lon_0=-92.5 lat_1=31.166666666667 lat_2=32.666666666667 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=28.666666666667 lon_0=-91.333333333333 lat_1=29.3 lat_2=30.7 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=43.833333333333 lon_0=-68.5 k=0.9999 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=42.833333333333 lon_0=-70.166666666667 k=0.999966667 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
lcc lat_0=37.833333333333 lon_0=-77 lat_1=38.3 lat_2=39.45 x_0=243840.48768098 y_0=0 to_meter=0.30480060960121924
lcc lat_0=41 lon_0=-71.5 lat_1=41.716666666667 lat_2=42.683333333333 x_0=182880.36576073 y_0=0 to_meter=0.30480060960121924
lcc lat_0=41 lon_0=-70.5 lat_1=41.283333333333 lat_2=41.483333333333 x_0=60960.121920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=46.5 lon_0=-93.1 lat_1=47.033333333333 lat_2=48.633333333333 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=45 lon_0=-94.25 lat_1=45.616666666667 lat_2=47.05 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=43 lon_0=-94 lat_1=43.783333333333 lat_2=45.216666666667 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=29.666666666667 lon_0=-88.833333333333 k=0.99996 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=30.5 lon_0=-90.333333333333 k=0.999941177 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=35.833333333333 lon_0=-90.5 k=0.999933333 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=35.833333333333 lon_0=-92.5 k=0.999933333 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=36.166666666667 lon_0=-94.5 k=0.999941177 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
lcc lat_0=34.133333333333 lon_0=-118.33333333333 lat_1=34.416666666667 lat_2=33.866666666667 x_0=1276106.4505969 y_0=1268253.006858 to_meter=0.30480060960121924
lcc lat_0=44.783333333333 lon_0=-87 lat_1=45.483333333333 lat_2=47.083333333333 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=43.316666666667 lon_0=-84.333333333333 lat_1=44.183333333333 lat_2=45.7 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=41.5 lon_0=-84.333333333333 lat_1=42.1 lat_2=43.666666666667 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=46.5 lon_0=-93.1 lat_1=48.633333333333 lat_2=47.033333333333 x_0=800000.00001016 y_0=99999.99998984
lcc lat_0=45 lon_0=-94.25 lat_1=47.05 lat_2=45.616666666667 x_0=800000.00001016 y_0=99999.99998984
lcc lat_0=43 lon_0=-94 lat_1=45.216666666667 lat_2=43.783333333333 x_0=800000.00001016 y_0=99999.99998984
lcc lat_0=39.833333333333 lon_0=-100 lat_1=43 lat_2=40 x_0=500000.00001016 y_0=0
lcc lat_0=38.5 lon_0=-79.5 lat_1=40.25 lat_2=39 x_0=1968500 y_0=0
lcc lat_0=37 lon_0=-81 lat_1=38.883333333333 lat_2=37.483333333333 x_0=1968500 y_0=0
lcc lat_0=37.5 lon_0=-84.25 lat_1=37.966666666667 lat_2=37.966666666667 x_0=500000 y_0=0
nzmg lat_0=-41 lon_0=173 x_0=2510000 y_0=6023150
tmerc lat_0=-36.879865277778 lon_0=174.76433936111 k=0.9999 x_0=300000 y_0=700000
tmerc lat_0=-37.761249805556 lon_0=176.46619725 k=1 x_0=300000 y_0=700000
tmerc lat_0=-38.624702777778 lon_0=177.88563627778 k=1 x_0=300000 y_0=700000
tmerc lat_0=-39.650929305556 lon_0=176.67368052778 k=1 x_0=300000 y_0=700000
tmerc lat_0=-39.135758305556 lon_0=174.22801175 k=1 x_0=300000 y_0=700000
tmerc lat_0=-39.512470388889 lon_0=175.64003680556 k=1 x_0=300000 y_0=700000
tmerc lat_0=-40.241947138889 lon_0=175.48809961111 k=1 x_0=300000 y_0=700000
tmerc lat_0=-40.925532638889 lon_0=175.64734966667 k=1 x_0=300000 y_0=700000
tmerc lat_0=-41.301319638889 lon_0=174.77662311111 k=1 x_0=300000 y_0=700000
tmerc lat_0=-40.714759055556 lon_0=172.6720465 k=1 x_0=300000 y_0=700000
tmerc lat_0=-41.274544722222 lon_0=173.29931680556 k=1 x_0=300000 y_0=700000
tmerc lat_0=-41.289911527778 lon_0=172.10902819444 k=1 x_0=300000 y_0=700000
tmerc lat_0=-41.810802861111 lon_0=171.58126005556 k=1 x_0=300000 y_0=700000
tmerc lat_0=-42.333694277778 lon_0=171.54977130556 k=1 x_0=300000 y_0=700000
tmerc lat_0=-42.689116583333 lon_0=173.01013338889 k=1 x_0=300000 y_0=700000
tmerc lat_0=-41.544486666667 lon_0=173.80207411111 k=1 x_0=300000 y_0=700000
tmerc lat_0=-42.886322361111 lon_0=170.9799935 k=1 x_0=300000 y_0=700000
tmerc lat_0=-43.110128138889 lon_0=170.26092583333 k=1 x_0=300000 y_0=700000
tmerc lat_0=-43.977802888889 lon_0=168.606267 k=1 x_0=300000 y_0=700000
tmerc lat_0=-43.590637583333 lon_0=172.72719358333 k=1 x_0=300000 y_0=700000
tmerc lat_0=-43.748711555556 lon_0=171.36074847222 k=1 x_0=300000 y_0=700000
tmerc lat_0=-44.402220361111 lon_0=171.05725083333 k=1 x_0=300000 y_0=700000
tmerc lat_0=-44.735267972222 lon_0=169.46775508333 k=1 x_0=300000 y_0=700000
tmerc lat_0=-45.132902583333 lon_0=168.39864119444 k=1 x_0=300000 y_0=700000
tmerc lat_0=-45.563726166667 lon_0=167.73886177778 k=1 x_0=300000 y_0=700000
tmerc lat_0=-45.816196611111 lon_0=170.62859516667 k=1 x_0=300000 y_0=700000
tmerc lat_0=-45.861513361111 lon_0=170.28258911111 k=0.99996 x_0=300000 y_0=700000
tmerc lat_0=-46.600009611111 lon_0=168.342872 k=1 x_0=300002.66 y_0=699999.58
tmerc lat_0=-39 lon_0=175.5 k=1 x_0=274319.52438481 y_0=365759.36584641 to_meter=0.9143984146160287
tmerc lat_0=-44 lon_0=171.5 k=1 x_0=457199.20730801 y_0=457199.20730801 to_meter=0.9143984146160287
tmerc lat_0=58 lon_0=-4.6666666666667 k=1 x_0=0 y_0=0
tmerc lat_0=58 lon_0=-2.3333333333333 k=1 x_0=0 y_0=0
tmerc lat_0=58 lon_0=0 k=1 x_0=0 y_0=0
tmerc lat_0=58 lon_0=2.5 k=1 x_0=0 y_0=0
tmerc lat_0=58 lon_0=6.1666666666667 k=1 x_0=0 y_0=0
tmerc lat_0=58 lon_0=10.166666666667 k=1 x_0=0 y_0=0
tmerc lat_0=58 lon_0=14.166666666667 k=1 x_0=0 y_0=0
tmerc lat_0=58 lon_0=18.333333333333 k=1 x_0=0 y_0=0
tmerc lat_0=39.666666666667 lon_0=-8.1319061111111 k=1 x_0=180.598 y_0=-86.99
lcc lat_0=49.5 lon_0=5.4 k=0.99950908 x_0=500000 y_0=300000 lat_1=49.5
lcc lat_0=49.5 lon_0=0 k=0.999877341 x_0=600000 y_0=200000 lat_1=49.5
lcc lat_0=46.8 lon_0=0 k=0.99987742 x_0=600000 y_0=200000 lat_1=46.8
lcc lat_0=44.1 lon_0=0 k=0.999877499 x_0=600000 y_0=200000 lat_1=44.1
lcc lat_0=42.165 lon_0=0 k=0.99994471 x_0=234.358 y_0=185861.369 lat_1=42.165
lcc lat_0=49.5 lon_0=0 k=0.999877341 x_0=600000 y_0=1200000 lat_1=49.5
lcc lat_0=46.8 lon_0=0 k=0.99987742 x_0=600000 y_0=2200000 lat_1=46.8
lcc lat_0=44.1 lon_0=0 k=0.999877499 x_0=600000 y_0=3200000 lat_1=44.1
lcc lat_0=42.165 lon_0=0 k=0.99994471 x_0=234.358 y_0=4185861.369 lat_1=42.165
tmerc lat_0=49 lon_0=-2 k=0.9996012717 x_0=400000 y_0=-100000
cass lat_0=31.734096944444 lon_0=35.212080555556 x_0=170251.555 y_0=126867.909
tmerc lat_0=31.734096944444 lon_0=35.212080555556 k=1 x_0=170251.555 y_0=1126867.909
cass lat_0=31.734096944444 lon_0=35.212080555556 x_0=170251.555 y_0=1126867.909
sterea lat_0=52.156160555556 lon_0=5.3876388888889 k=0.9999079 x_0=0 y_0=0
sterea lat_0=52.156160555556 lon_0=5.3876388888889 k=0.9999079 x_0=155000 y_0=463000
tmerc axis=wsu lat_0=-22 lon_0=11 k=1 x_0=0 y_0=0 to_meter=1.0000135965
tmerc axis=wsu lat_0=-22 lon_0=13 k=1 x_0=0 y_0=0 to_meter=1.0000135965
tmerc axis=wsu lat_0=-22 lon_0=15 k=1 x_0=0 y_0=0 to_meter=1.0000135965
tmerc axis=wsu lat_0=-22 lon_0=17 k=1 x_0=0 y_0=0 to_meter=1.0000135965
tmerc axis=wsu lat_0=-22 lon_0=19 k=1 x_0=0 y_0=0 to_meter=1.0000135965
tmerc axis=wsu lat_0=-22 lon_0=21 k=1 x_0=0 y_0=0 to_meter=1.0000135965
tmerc axis=wsu lat_0=-22 lon_0=23 k=1 x_0=0 y_0=0 to_meter=1.0000135965
tmerc axis=wsu lat_0=-22 lon_0=25 k=1 x_0=0 y_0=0 to_meter=1.0000135965
omerc lat_0=-18.9 lonc=44.1 alpha=18.9 gamma=18.9 k=0.9995 x_0=400000 y_0=800000
omerc lat_0=4 lonc=115 alpha=53.315820472222 gamma=53.130102361111 k=0.99984 x_0=590476.87146304 y_0=442857.65309436 to_meter=20.116765121552632
omerc lat_0=4 lonc=115 alpha=53.315820472222 gamma=53.130102361111 k=0.99984 x_0=590476.8727432 y_0=442857.6545574 to_meter=0.3047994715386762
omerc lat_0=4 lonc=115 alpha=53.315820472222 gamma=53.130102361111 k=0.99984 x_0=590476.87 y_0=442857.65
omerc no_uoff lat_0=4 lonc=115 alpha=53.315820472222 gamma=53.130102361111 k=0.99984 x_0=2000000 y_0=5000000
tmerc lat_0=53.5 lon_0=-8 k=1.000035 x_0=200000 y_0=250000
tmerc lat_0=53.5 lon_0=-8 k=1 x_0=200000 y_0=250000
cass lat_0=10.441666666667 lon_0=-61.333333333333 x_0=86501.46392052 y_0=65379.0134283 to_meter=0.201166195164
lcc lat_0=36 lon_0=2.7 k=0.999625544 x_0=500000 y_0=300000 lat_1=36
lcc lat_0=33.3 lon_0=2.7 k=0.999625769 x_0=500000 y_0=300000 lat_1=33.3
lcc lat_0=36 lon_0=2.7 k=0.999625544 x_0=500135 y_0=300090 lat_1=36
lcc lat_0=33.3 lon_0=2.7 k=0.999625769 x_0=500135 y_0=300090 lat_1=33.3
tmerc lat_0=0 lon_0=-54 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=-55.683333333333 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=-55.683333333333 k=0.9999 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=28 k=1 x_0=0 y_0=-5000000
tmerc lat_0=0 lon_0=31 k=1 x_0=0 y_0=-5000000
tmerc lat_0=0 lon_0=34 k=1 x_0=0 y_0=-5000000
tmerc lat_0=0 lon_0=10.333333333333 k=1 x_0=0 y_0=-5000000
tmerc lat_0=0 lon_0=13.333333333333 k=1 x_0=0 y_0=-5000000
tmerc lat_0=0 lon_0=16.333333333333 k=1 x_0=0 y_0=-5000000
tmerc lat_0=0 lon_0=10.333333333333 k=1 x_0=150000 y_0=-5000000
tmerc lat_0=0 lon_0=13.333333333333 k=1 x_0=450000 y_0=-5000000
tmerc lat_0=0 lon_0=16.333333333333 k=1 x_0=750000 y_0=-5000000
tmerc lat_0=0 lon_0=28 k=1 x_0=0 y_0=0
tmerc lat_0=0 lon_0=31 k=1 x_0=0 y_0=0
tmerc lat_0=0 lon_0=34 k=1 x_0=0 y_0=0
tmerc lat_0=0 lon_0=10.333333333333 k=1 x_0=150000 y_0=0
tmerc lat_0=0 lon_0=13.333333333333 k=1 x_0=450000 y_0=0
tmerc lat_0=0 lon_0=16.333333333333 k=1 x_0=750000 y_0=0
tmerc lat_0=0 lon_0=28 k=1 x_0=150000 y_0=0
tmerc lat_0=0 lon_0=31 k=1 x_0=450000 y_0=0
tmerc lat_0=0 lon_0=34 k=1 x_0=750000 y_0=0
lcc lat_0=90 lon_0=4.3674866666667 lat_1=51.166667233333 lat_2=49.8333339 x_0=150000.013 y_0=5400088.438
sterea lat_0=45.9 lon_0=25.392465888889 k=0.9996667 x_0=500000 y_0=500000
tmerc lat_0=0 lon_0=48 k=0.9996 x_0=500000 y_0=0
lcc lat_0=47 lon_0=-109.5 lat_1=48.716666666667 lat_2=47.85 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=45.833333333333 lon_0=-109.5 lat_1=47.883333333333 lat_2=46.45 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=44 lon_0=-109.5 lat_1=46.4 lat_2=44.866666666667 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=41.333333333333 lon_0=-100 lat_1=41.85 lat_2=42.816666666667 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=39.666666666667 lon_0=-99.5 lat_1=40.283333333333 lat_2=41.716666666667 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=34.75 lon_0=-115.58333333333 k=0.9999 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=34.75 lon_0=-116.66666666667 k=0.9999 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=34.75 lon_0=-118.58333333333 k=0.9999 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=42.5 lon_0=-71.666666666667 k=0.999966667 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=38.833333333333 lon_0=-74.666666666667 k=0.999975 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=31 lon_0=-104.33333333333 k=0.999909091 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=31 lon_0=-106.25 k=0.9999 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=31 lon_0=-107.83333333333 k=0.999916667 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=40 lon_0=-74.333333333333 k=0.999966667 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=40 lon_0=-76.583333333333 k=0.9999375 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=40 lon_0=-78.583333333333 k=0.9999375 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
lcc lat_0=40.5 lon_0=-74 lat_1=41.033333333333 lat_2=40.666666666667 x_0=304800.60960122 y_0=0 to_meter=0.30480060960121924
lcc lat_0=33.75 lon_0=-79 lat_1=34.333333333333 lat_2=36.166666666667 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=47 lon_0=-100.5 lat_1=47.433333333333 lat_2=48.733333333333 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=45.666666666667 lon_0=-100.5 lat_1=46.183333333333 lat_2=47.483333333333 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=39.666666666667 lon_0=-82.5 lat_1=40.433333333333 lat_2=41.7 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=38 lon_0=-82.5 lat_1=38.733333333333 lat_2=40.033333333333 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=35 lon_0=-98 lat_1=35.566666666667 lat_2=36.766666666667 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=33.333333333333 lon_0=-98 lat_1=33.933333333333 lat_2=35.233333333333 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=43.666666666667 lon_0=-120.5 lat_1=44.333333333333 lat_2=46 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=41.666666666667 lon_0=-120.5 lat_1=42.333333333333 lat_2=44 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=40.166666666667 lon_0=-77.75 lat_1=40.883333333333 lat_2=41.95 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=39.333333333333 lon_0=-77.75 lat_1=39.933333333333 lat_2=40.8 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=41.083333333333 lon_0=-71.5 k=0.9999938 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
lcc lat_0=33 lon_0=-81 lat_1=33.766666666667 lat_2=34.966666666667 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=31.833333333333 lon_0=-81 lat_1=32.333333333333 lat_2=33.666666666667 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=43.833333333333 lon_0=-100 lat_1=44.416666666667 lat_2=45.683333333333 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=42.333333333333 lon_0=-100.33333333333 lat_1=42.833333333333 lat_2=44.4 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=34.666666666667 lon_0=-86 lat_1=35.25 lat_2=36.416666666667 x_0=30480.060960122 y_0=0 to_meter=0.30480060960121924
lcc lat_0=34 lon_0=-101.5 lat_1=34.65 lat_2=36.183333333333 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=31.666666666667 lon_0=-97.5 lat_1=32.133333333333 lat_2=33.966666666667 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=29.666666666667 lon_0=-100.33333333333 lat_1=30.116666666667 lat_2=31.883333333333 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=27.833333333333 lon_0=-99 lat_1=28.383333333333 lat_2=30.283333333333 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=25.666666666667 lon_0=-98.5 lat_1=26.166666666667 lat_2=27.833333333333 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=40.333333333333 lon_0=-111.5 lat_1=40.716666666667 lat_2=41.783333333333 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=38.333333333333 lon_0=-111.5 lat_1=39.016666666667 lat_2=40.65 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=36.666666666667 lon_0=-111.5 lat_1=37.216666666667 lat_2=38.35 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=42.5 lon_0=-72.5 k=0.999964286 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
lcc lat_0=37.666666666667 lon_0=-78.5 lat_1=38.033333333333 lat_2=39.2 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=36.333333333333 lon_0=-78.5 lat_1=36.766666666667 lat_2=37.966666666667 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=47 lon_0=-120.83333333333 lat_1=47.5 lat_2=48.733333333333 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=45.333333333333 lon_0=-120.5 lat_1=45.833333333333 lat_2=47.333333333333 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=38.5 lon_0=-79.5 lat_1=39 lat_2=40.25 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=37 lon_0=-81 lat_1=37.483333333333 lat_2=38.883333333333 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=45.166666666667 lon_0=-90 lat_1=45.566666666667 lat_2=46.766666666667 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=43.833333333333 lon_0=-90 lat_1=44.25 lat_2=45.5 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=42 lon_0=-90 lat_1=42.733333333333 lat_2=44.066666666667 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=40.666666666667 lon_0=-105.16666666667 k=0.999941177 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=40.666666666667 lon_0=-107.33333333333 k=0.999941177 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=40.666666666667 lon_0=-108.75 k=0.999941177 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=40.666666666667 lon_0=-110.08333333333 k=0.999941177 x_0=152400.30480061 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=0 lon_0=-99 k=0.9996 x_0=500000.001016 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=0 lon_0=-93 k=0.9996 x_0=500000.001016 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=0 lon_0=-87 k=0.9996 x_0=500000.001016 y_0=0 to_meter=0.30480060960121924
tmerc lat_0=0 lon_0=-81 k=0.9996 x_0=500000.001016 y_0=0 to_meter=0.30480060960121924
lcc lat_0=25.666666666667 lon_0=-91.333333333333 lat_1=27.833333333333 lat_2=26.166666666667 x_0=609601.21920244 y_0=0 to_meter=0.30480060960121924
lcc lat_0=41 lon_0=-107.5 lat_1=41 lat_2=45 x_0=500000 y_0=200000
lcc lat_0=25.5 lon_0=-91.333333333333 lat_1=27.833333333333 lat_2=26.166666666667 x_0=1000000 y_0=0
tmerc lat_0=0 lon_0=153 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=159 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=165 k=0.9996 x_0=500000 y_0=0
tmerc lat_0=0 lon_0=-165 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=-159 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=-123 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=-117 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=-105 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=-99 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=-93 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=-87 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=-21 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=-15 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=-9 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=3 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=87 k=0.9996 x_0=500000 y_0=10000000
tmerc lat_0=0 lon_0=36 k=0.9996 x_0=500000 y_0=10000000`;

/** code | horizontal system | vertical system */
export const COMPOUND: string = `3901|2393|5717
3902|5048|5717
3903|5048|3900
4097|4093|5799
4098|4094|5799
4099|4095|5799
4100|4096|5799
5318|5316|5317
5498|4269|5703
5499|4152|5703
5500|4759|5703
5554|25831|5783
5555|25832|5783
5556|25833|5783
5598|5596|5597
5628|4619|5613
5698|2154|5720
5699|2154|5721
5707|27571|5720
5708|27574|5721
5832|5682|5783
5833|5683|5783
5834|5684|5783
5835|5685|5783
5845|3006|5613
5846|3007|5613
5847|3008|5613
5848|3009|5613
5849|3010|5613
5850|3011|5613
5851|3012|5613
5852|3013|5613
5853|3014|5613
5854|3015|5613
5855|3016|5613
5856|3017|5613
5857|3018|5613
5942|4258|5941
5945|5105|5941
5946|5106|5941
5947|5107|5941
5948|5108|5941
5949|5109|5941
5950|5110|5941
5951|5111|5941
5952|5112|5941
5953|5113|5941
5954|5114|5941
5955|5115|5941
5956|5116|5941
5957|5117|5941
5958|5118|5941
5959|5119|5941
5960|5120|5941
5961|5121|5941
5962|5122|5941
5963|5123|5941
5964|5124|5941
5965|5125|5941
5966|5126|5941
5967|5127|5941
5968|5128|5941
5969|5129|5941
5970|5130|5941
5971|25831|5941
5972|25832|5941
5973|25833|5941
5974|25834|5941
5975|25835|5941
5976|25836|5941
6144|4258|5776
6145|5105|5776
6146|5106|5776
6147|5107|5776
6148|5108|5776
6149|5109|5776
6150|5110|5776
6151|5111|5776
6152|5112|5776
6153|5113|5776
6154|5114|5776
6155|5115|5776
6156|5116|5776
6157|5117|5776
6158|5118|5776
6159|5119|5776
6160|5120|5776
6161|5121|5776
6162|5122|5776
6163|5123|5776
6164|5124|5776
6165|5125|5776
6166|5126|5776
6167|5127|5776
6168|5128|5776
6169|5129|5776
6170|5130|5776
6171|25831|5776
6172|25832|5776
6173|25833|5776
6174|25834|5776
6175|25835|5776
6176|25836|5776
6190|31370|5710
6349|6318|5703
6649|4617|6647
6650|3154|6647
6651|3155|6647
6652|3156|6647
6653|3157|6647
6654|2955|6647
6655|2956|6647
6656|2957|6647
6657|3158|6647
6658|3159|6647
6659|3160|6647
6660|2958|6647
6661|2959|6647
6662|2960|6647
6663|2961|6647
6664|2962|6647
6665|3761|6647
6696|4612|6694
6697|6668|6695
6700|4301|6693
6871|3857|3855
6893|3395|3855
6917|4757|6916
6927|3414|6916
7400|4807|5720
7401|27582|5719
7402|27582|5720
7403|27583|5720
7404|4124|5718
7405|27700|5701
7406|4267|5702
7407|32037|5702
7408|4289|5709
7409|4258|5730
7410|4134|5724
7411|27572|5719
7412|27572|5719
7413|27573|5719
7414|4301|5723
7415|28992|5709
7416|25832|5799
7417|25833|5799
7418|2196|5799
7419|2197|5799
7420|2198|5799
7421|27572|5720
7422|27573|5720
7423|4258|5621
7954|7878|7888
7955|7883|7889
7956|7887|7890
8349|4747|8266
8350|4747|8267
8360|4258|8357
8370|3812|5710
8700|2222|8228
8701|2223|8228
8702|2224|8228
8703|2251|8228
8704|2252|8228
8705|2253|8228
8706|2256|8228
8707|2265|8228
8708|2266|8228
8709|2269|8228
8710|2270|8228
8711|2273|8228
8712|3433|6360
8713|3434|6360
8714|2225|6360
8715|2226|6360
8716|2227|6360
8717|2228|6360
8718|2229|6360
8719|2230|6360
8720|2231|6360
8721|2232|6360
8722|2233|6360
8723|2234|6360
8724|2235|6360
8725|2238|6360
8726|2236|6360
8727|2237|6360
8728|2239|6360
8729|2240|6360
8730|2241|6360
8731|2242|6360
8732|2243|6360
8733|3435|6360
8734|3436|6360
8735|2965|6360
8736|2966|6360
8737|3417|6360
8738|3418|6360
8739|3419|6360
8740|3420|6360
8741|2246|6360
8742|2247|6360
8743|3451|6360
8744|3452|6360
8745|26847|6360
8746|26848|6360
8747|2248|6360
8748|2249|6360
8749|2250|6360
8750|26849|6360
8751|26850|6360
8752|26851|6360
8753|2254|6360
8754|2255|6360
8755|26852|6360
8756|3421|6360
8757|3422|6360
8758|3423|6360
8759|3437|6360
8760|3424|6360
8761|2257|6360
8762|2258|6360
8763|2259|6360
8764|2260|6360
8765|2261|6360
8766|2262|6360
8767|2263|6360
8768|2264|6360
8769|3734|6360
8770|3735|6360
8771|2267|6360
8772|2268|6360
8773|2271|6360
8774|2272|6360
8775|3438|6360
8776|4457|6360
8777|3455|6360
8778|2274|6360
8779|2275|6360
8780|2276|6360
8781|2277|6360
8782|2278|6360
8783|2279|6360
8784|3560|6360
8785|3566|6360
8786|3567|6360
8787|5646|6360
8788|2283|6360
8789|2284|6360
8790|2285|6360
8791|2286|6360
8792|26853|6360
8793|26854|6360
8794|2287|6360
8795|2288|6360
8796|2289|6360
8797|3736|6360
8798|3737|6360
8799|3738|6360
8800|3739|6360
8801|26929|5703
8802|26930|5703
8803|26931|5703
8804|26932|5703
8805|26933|5703
8806|26934|5703
8807|26935|5703
8808|26936|5703
8809|26937|5703
8810|26938|5703
8811|26939|5703
8812|26940|5703
8813|26996|5703
8814|26997|5703
8815|26998|5703
8912|8908|8911
9286|4258|5709
9289|4258|9287
9290|4258|9288
9306|9300|9303
9368|9367|5701
9374|9373|5701
9388|9387|5701
9422|4258|9389
9423|4258|9390
9424|4258|5701
9425|4258|7707
9426|4258|5740
9427|4258|5742
9428|4258|5746
9429|4258|5750
9430|4258|5749
9449|4258|5731
9450|4258|5732
9452|4258|9451
9457|9456|5701
9462|7844|9458
9463|7844|5711
9464|4283|5711
9500|4258|9274
9501|4312|9274
9502|6135|6132
9503|6135|6130
9504|6135|6131
9505|4258|5782
9506|4258|9402
9507|4258|9394
9508|4258|9392
9509|4258|9393
9510|4081|9401
9511|4081|9396
9512|4081|9397
9513|4081|9399
9514|4081|9400
9515|4081|9395
9516|4081|9398
9517|7886|7890
9518|4326|3855
9519|5593|5597
9520|9333|9335
9521|5340|9255
9522|6318|6641
9523|6318|6642
9524|6325|6644
9525|6325|6640
9526|6322|6643
9527|4167|4440
9528|4167|7839
9529|9470|9471
9530|4624|5755
9531|5489|5757
9532|5489|5616
9533|5489|5617
9534|5489|5619
9535|5489|5620
9536|5489|9130
9537|5489|5756
9538|9777|5720
9539|9777|5721
9540|4749|9351
9541|4463|5792
9542|4558|9130
9543|8998|9279
9544|8252|9245
9656|9702|9650
9657|9702|9651
9705|4326|5714
9707|4326|5773
9711|9709|6647
9714|9713|6647
9715|3159|9245
9723|4258|5214
9724|4258|9721
9725|4258|9722
9742|9741|5701
9762|9761|5701
9767|9766|5701
9785|9782|5720
9870|9869|5701
9881|9880|5701
9883|4258|9672
9897|2169|5774
9907|4258|5710
9920|27700|9451
9922|2157|9451
9924|4258|7837
9928|5682|9923
9929|5683|9923
9930|5684|9923
9931|5685|9923
9932|5682|9927
9933|5683|9927
9934|5684|9927
9935|5685|9927
9944|9943|5701
9948|4659|8089
9949|5324|8089
9950|8086|8089
9951|3057|8089
9952|5325|8089
9953|8088|8089
9968|9967|5701
9973|9972|5701
9978|9977|5701
20001|4258|20000
20003|20002|5701
20037|8246|20034
20038|8240|20035
20043|9470|20036`;

/** Vertical and geocentric systems. */
export const PLACELESS: string = '3855 3886 3900 4440 4458 5193 5195 5214 5237 5317 5336 5597 5600 5601 5602 5603 5604 5605 5606 5607 5608 5609 5610 5611 5612 5613 5614 5615 5616 5617 5618 5619 5620 5621 5701 5702 5703 5704 5705 5706 5709 5710 5711 5712 5713 5714 5715 5716 5717 5718 5719 5720 5721 5722 5723 5724 5725 5726 5727 5728 5729 5730 5731 5732 5733 5734 5735 5736 5737 5738 5739 5740 5741 5742 5743 5744 5745 5746 5747 5748 5749 5750 5751 5752 5753 5754 5755 5756 5757 5758 5759 5760 5761 5762 5763 5764 5765 5766 5767 5768 5769 5770 5771 5772 5773 5774 5775 5776 5777 5778 5779 5780 5781 5782 5783 5784 5785 5786 5787 5788 5789 5790 5791 5792 5793 5794 5795 5796 5797 5798 5799 5829 5831 5843 5861 5862 5863 5864 5865 5866 5867 5868 5869 5870 5871 5872 5873 5874 5941 6130 6131 6132 6178 6179 6180 6181 6182 6183 6184 6185 6186 6187 6357 6358 6359 6360 6638 6639 6640 6641 6642 6643 6644 6647 6693 6694 6695 6916 7446 7447 7651 7652 7699 7700 7707 7832 7837 7839 7841 7888 7889 7890 7962 7968 7976 7979 8050 8051 8052 8053 8089 8228 8266 8267 8357 8358 8378 8434 8675 8690 8691 8841 8881 8897 8904 8911 9130 9245 9255 9274 9279 9287 9288 9303 9335 9351 9389 9390 9392 9393 9394 9395 9396 9397 9398 9399 9400 9401 9402 9451 9458 9471 9650 9651 9663 9666 9669 9672 9675 9681 9721 9722 9923 9927 20000 20034 20035 20036 3822 3887 4000 4039 4073 4079 4328 4330 4331 4332 4333 4334 4335 4336 4337 4338 4340 4342 4344 4346 4348 4350 4352 4354 4356 4358 4360 4362 4364 4366 4368 4370 4372 4374 4376 4378 4380 4382 4384 4385 4387 4389 4465 4468 4473 4479 4481 4556 4882 4884 4886 4888 4890 4892 4894 4896 4897 4899 4906 4908 4910 4911 4912 4913 4914 4915 4916 4917 4918 4919 4920 4922 4924 4926 4928 4930 4932 4934 4936 4938 4940 4942 4944 4946 4948 4950 4952 4954 4956 4958 4960 4962 4964 4966 4968 4970 4972 4974 4976 4978 4980 4982 4984 4986 4988 4990 4992 4994 4996 4998 5011 5244 5250 5262 5322 5332 5341 5352 5358 5363 5368 5369 5379 5391 5487 5544 5558 5591 5828 5884 6133 6309 6317 6320 6323 6363 6666 6704 6781 6934 6978 6981 6985 6988 7071 7134 7137 7371 7656 7658 7660 7662 7664 7677 7679 7681 7684 7789 7796 7815 7842 7879 7884 7914 7916 7918 7920 7922 7924 7926 7928 7930 8084 8227 8230 8233 8238 8242 8247 8250 8253 8397 8401 8425 8429 8541 8543 8683 8697 8816 8898 8905 8915 8917 8919 8921 8923 8925 8927 8929 8931 8933 8935 8937 8939 8941 8943 8945 8947 9001 9004 9007 9010 9015 9070 9073 9138 9146 9151 9182 9266 9292 9307 9331 9378 9468 9545 9694 9700 9753 9775 9780 9892 9988 20039';

/** from datum | to datum | accuracy in metres | area of use | Helmert parameters, or "grid" */
export const SHIFTS: string = `4275|4230|2|-4.87 9.63 41.31 51.14|-84,37,437,0,0,0,0
4741|4230|0|-7.49 -6.33 61.33 62.41|-153.33,-169.41,86.39,0,0,0,0
4230|4231|1|-3.35 38.01 65 84.73|-1.51,-0.84,-3.5,-0.3904592782,-0.1417039219,-0.5701159245,0.609
4275|4326|2|-4.87 9.63 41.31 51.14|-168,-60,320,0,0,0,0
4275|4322|2|-4.87 9.63 41.31 51.14|-168,-72,314,0,0,0,0
4275|4258|2|-4.87 9.63 41.31 51.14|-168,-60,320,0,0,0,0
4318|4326|1|46.54 48.48 28.53 30.09|-3.2,-5.7,2.8,0,0,0,0
9253|4326|2.5|-68.64 -63.73 -55.11 -52.59|-78.1,101.6,133.3,0,0,0,0
9251|4326|2.5|-68.64 -63.73 -55.11 -52.59|-9.5,122.9,138.2,0,0,0,0
4312|4326|0.5|13.58 16.17 46.64 47.84|601.705,84.263,485.227,4.7354,1.3145,5.393,-2.3887
4312|4326|1.5|9.53 17.17 46.4 49.02|577.326,90.129,463.919,5.137,1.474,5.297,2.4232
4312|4258|1|13.58 16.17 46.64 47.84|601.705,84.263,485.227,4.7354,1.3145,5.393,-2.3887
4312|4258|1.5|9.53 17.17 46.4 49.02|577.326,90.129,463.919,5.137,1.474,5.297,2.4232
4246|4326|1|46.54 48.48 28.53 30.09|-294.7,-200.1,525.5,0,0,0,0
4123|4326|1|19.24 31.59 59.75 70.09|-96.062,-82.428,-121.753,4.801,0.345,-1.376,1.496
4123|4258|0.5|19.24 31.59 59.75 70.09|-96.062,-82.428,-121.753,4.801,0.345,-1.376,1.496
7136|7139|0.05|32.99 35.69 29.45 33.53|0.2255,-0.3709,-0.1171,0.00388,-0.00063,0.0182,0.013443
4238|4755|3|95.16 141.01 -10.98 5.97|-1.977,-13.06,-9.993,0.364,0.254,0.689,-1.037
4310|4326|5|-20.22 -11.36 10.64 16.7|-30,190,89,0,0,0,0
4310|4322|25|-20.22 -11.36 10.64 16.7|-37,157,85,0,0,0,0
4127|4326|17|30.21 40.9 -26.87 -10.42|-80,-100,-228,0,0,0,0
4127|4326|10|34.36 40.9 -16.94 -10.42|219.315,168.975,-166.145,0.198,5.926,-2.356,-57.104
4127|4326|3|30.21 39.18 -19.91 -14.01|-73.472,-51.66,-112.482,0.953,4.6,-2.368,0.586
4127|4326|4|31.29 35.65 -24.91 -19.74|-138.527,-91.999,-114.591,-0.14,3.363,-2.217,11.748
4127|4326|1|31.91 34.5 -26.87 -23.91|-82.875,-57.097,-156.768,-2.158,1.524,-0.982,-0.359
4127|4130|10|34.36 40.9 -16.94 -10.42|219.315,168.975,-166.145,0.198,5.926,-2.356,-57.104
4127|4130|3|30.21 39.18 -19.91 -14.01|-73.472,-51.66,-112.482,0.953,4.6,-2.368,0.586
4127|4130|4|31.29 35.65 -24.91 -19.74|-138.527,-91.999,-114.591,-0.14,3.363,-2.217,11.748
4127|4130|1|31.91 34.5 -26.87 -23.91|-82.875,-57.097,-156.768,-2.158,1.524,-0.982,-0.359
4300|4326|6|-10.56 -5.34 51.39 55.43|506,-122,611,0,0,0,0
4300|4326|1|-10.56 -5.34 51.39 55.43|482.5,-130.6,564.6,-1.042,-0.214,-0.631,8.15
4300|4258|1|-10.56 -5.34 51.39 55.43|482.5,-130.6,564.6,-1.042,-0.214,-0.631,8.15
4299|4326|1|-10.56 -5.34 51.39 55.43|482.5,-130.6,564.6,-1.042,-0.214,-0.631,8.15
4124|4326|1|10.03 24.17 54.96 69.07|414.1,41.3,603.1,-0.855,2.141,-7.023,0
4124|4258|0.5|10.03 24.17 54.96 69.07|419.3836,99.3335,591.3451,0.850389,1.817277,-7.862238,-0.99496
4687|4326|1|-158.13 -131.97 -31.24 -4.52|0,0,0,0,0,0,0
4687|4326|0.5|-158.13 -131.97 -31.24 -4.52|0.072,-0.507,-0.245,0.0183,-0.0003,0.007,-0.0093
4728|4326|44|-18.22 -16.08 27.58 28.9|-307,-92,127,0,0,0,0
9403|4326|44|-18.22 -13.37 27.58 29.47|-307,-92,127,0,0,0,0
4277|4230|2|-8.82 1.92 49.79 60.94|535.948,-31.357,665.16,0.15,0.247,0.998,-21.689
3889|4326|1|38.79 48.75 29.06 37.39|0,0,0,0,0,0,0
4238|4326|3|95.16 141.01 -10.98 5.97|-1.977,-13.06,-9.993,0.364,0.254,0.689,-1.037
4238|4326|25|95.16 141.01 -10.98 5.97|2.691,-14.757,4.724,0,0,0.774,-0.6
4238|4326|44|95.16 141.01 -10.98 5.97|-24,-15,5,0,0,0,0
4237|4326|1|16.11 22.9 45.74 48.58|52.17,-71.82,-14.9,0,0,0,0
4237|4326|1|16.11 22.9 45.74 48.58|52.684,-71.194,-13.975,-0.312,-0.1063,-0.3729,1.0191
4237|4258|0.4|16.11 22.9 45.74 48.58|52.684,-71.194,-13.975,-0.312,-0.1063,-0.3729,1.0191
4747|4326|1|-75 7.99 56.38 87.02|0,0,0,0,0,0,0
4132|4326|0.5|50.22 50.42 29.16 29.39|-244.72,-162.773,400.75,0,0,0,0
4132|4326|0.5|52.49 53.43 26.21 26.87|-239.1,-170.02,397.5,0,0,0,0
4132|4326|0.5|51.8 53.01 27.3 28.2|-241.54,-163.64,396.06,0,0,0,0
4231|4326|1|-10.56 38.01 34.88 84.73|-83.11,-97.38,-117.22,0.005692908652,-0.04469758351,0.0442850539,0.1218
4231|4326|0.8|-5.05 11.14 51.03 62.01|-82.981,-99.719,-110.709,-0.1047000157,0.03100160038,0.08040202148,-0.3143
4231|4258|0.3|-10.56 38.01 34.88 84.73|-83.11,-97.38,-117.22,0.005692908652,-0.04469758351,0.0442850539,0.1218
4668|4326|6|-10.56 38.01 34.88 84.73|-86,-98,-119,0,0,0,0
4230|4326|44|19.57 28.3 34.88 41.75|-84,-95,-130,0,0,0,0
4230|4326|7|4.68 31.59 57.93 71.21|-87,-95,-120,0,0,0,0
4230|4326|6|-10.56 1.84 49.11 60.9|-86,-96,-120,0,0,0,0
4230|4326|13|24.7 30 25.71 31.68|-130,-117,-151,0,0,0,0
4230|4326|26|29.95 35.2 32.88 36.21|-104,-101,-140,0,0,0,0
4230|4326|999|34.17 55.67 16.37 37.39|-103,-106,-141,0,0,0,0
4230|4326|6|-4.87 17.17 42.33 57.8|-87,-96,-120,0,0,0,0
4230|4326|10|-9.56 31.59 34.88 71.21|-87,-98,-121,0,0,0,0
4230|4258|2|25.62 44.83 34.42 43.45|-84.1,-101.8,-129.7,0,0,0.468,1.05
4230|4258|1.5|-9.37 -4.5 41.5 43.82|-178.4,-83.2,-221.3,0.54,-0.532,-0.126,21.2
4230|4258|1.5|-7.54 3.39 35.26 43.56|-131,-100.3,-163.4,-1.244,-0.02,-1.144,9.39
4230|4258|1.5|1.12 4.39 38.59 40.15|-181.5,-90.3,-187.2,0.144,0.492,-0.394,17.57
4230|4258|1|-5.42 -4.89 36 36.16|-116.8,-106.4,-154.4,0,0,0,0
4230|4258|1|8 15.25 54.51 57.8|-81.1,-89.4,-115.8,0.485,0.024,0.413,-0.54
4230|4258|1|-3.35 38.01 65 84.73|-116.641,-56.931,-110.559,0.8925078166,0.9207660951,-0.916640799,-3.52
4314|4326|2|9.92 15.04 50.2 54.74|612.4,77,440.2,-0.054,0.057,-2.797,2.55
4314|4326|3|5.86 13.84 47.27 55.09|598.1,73.7,418.2,0.202,0.045,-2.455,6.7
4314|4258|1|6.58 11.59 52.33 55.09|590.5,69.5,411.6,-0.796,-0.052,-3.601,8.3
4314|4258|1|5.86 12.03 50.33 52.34|584.8,67,400.3,0.105,0.013,-2.378,10.29
4314|4258|1|6.11 13.84 47.27 50.34|597.1,71.4,412.1,0.894,0.068,-1.563,7.58
4314|4258|3|5.86 13.84 47.27 55.09|598.1,73.7,418.2,0.202,0.045,-2.455,6.7
4224|4326|5|-48.1 -47.1 -15.94 -15.37|-144.35,242.88,-33.2,0,0,0,0
4224|4326|12|-62.57 -57.81 -22 -19.29|-134,229,-29,0,0,0,0
4222|4326|15|16.45 32.95 -34.88 -22.13|-134.73,-110.92,-292.66,0,0,0,0
4222|4326|9|16.45 32.95 -34.88 -22.13|-136,-108,-292,0,0,0,0
5365|4326|1|-90.45 -81.43 2.15 11.77|-0.16959,0.35312,0.51846,0.03385,-0.16325,0.03446,0.03693
5365|4326|1.5|-90.45 -81.43 2.15 11.77|0,0,0,0,0,0,0
4313|4326|1|2.5 6.4 49.5 51.51|-106.8686,52.2978,-103.7239,0.3366,-0.457,1.8422,-1.2747
4313|4326|5|2.5 6.4 49.5 51.51|-125.8,79.9,-100.5,0,0,0,0
4313|4326|1|2.5 6.4 49.5 51.51|-99.059,53.322,-112.486,0.419,-0.83,1.885,-1
4313|4258|0.2|2.5 6.4 49.5 51.51|-106.8686,52.2978,-103.7239,0.3366,-0.457,1.8422,-1.2747
4313|4258|1|2.5 6.4 49.5 51.51|-99.1,53.3,-112.5,0.419,-0.83,1.885,-1
4203|4283|1|109.23 153.61 -38.53 -9.37|-117.763,-51.51,139.061,0.292,0.443,0.277,-0.191
4203|4283|5|109.23 153.61 -38.53 -9.37|-128.5,-53,153.4,0,0,0,0
4202|5546|2.5|140.89 141.54 -6.6 -5.05|-137.4,-58.9,150.4,0,0,0,0
4202|5546|0.5|140.89 141.54 -6.6 -5.05|45.928,-177.212,336.867,-4.6039,-3.0921,0.5729,36.796
4202|5546|2|142.24 144.75 -8.28 -5.59|-131.3,-55.3,151.8,0,0,0,0
4202|5546|1|142.24 144.75 -8.28 -5.59|-131.876,-54.554,453.346,-5.2155,-8.2042,0.09,5.02
4202|5546|4|140.85 150.96 -10.76 -2.53|-129,-58,152,0,0,0,0
4202|5546|1|140.85 150.96 -10.76 -2.53|-0.41,-2.37,2,3.592,3.698,3.989,8.843
4202|4283|1|128.99 138 -26.01 -10.86|-124.133,-42.003,137.4,-0.008,0.557,0.178,-1.854
4202|4283|1|143.77 148.55 -43.7 -39.52|-120.271,-64.543,161.632,0.217,-0.067,-0.129,2.499
4202|4283|1|140.96 153.69 -39.2 -28.15|-119.353,-48.301,139.484,0.415,0.26,0.437,-0.613
4202|4283|5|112.85 153.69 -43.7 -9.86|-127.8,-52.3,152.9,0,0,0,0
4301|4326|4|124.53 131.01 33.14 38.64|-147,506,687,0,0,0,0
4301|4326|29|122.83 131.38 23.98 26.91|-158,507,676,0,0,0,0
4301|4326|13|128.31 145.87 30.18 45.54|-148,507,685,0,0,0,0
4301|4326|29|122.83 145.87 20.37 45.54|-148,507,685,0,0,0,0
3824|4326|1|114.32 123.61 17.36 26.96|0,0,0,0,0,0,0
5252|4326|1|25.62 44.83 34.42 43.45|0,0,0,0,0,0,0
5252|4258|0.1|25.62 44.83 34.42 43.45|0.023,0.036,-0.068,0.00176,0.00912,-0.01136,0.00439
4757|4326|1|103.59 104.07 1.13 1.47|0,0,0,0,0,0,0
5233|4326|14|79.64 81.95 5.86 9.88|-0.293,766.95,87.713,0.195704,1.695068,3.473016,-0.039338
4618|4326|12|-61.39 -56.47 1.18 8.58|-53,3,-47,0,0,0,0
4618|4326|44|-91.72 -89.19 -1.41 0.18|-47,26,-42,0,0,0,0
4618|4326|6|-81.03 -75.21 -5.01 1.45|-48,3,-44,0,0,0,0
4618|4326|10|-79.1 -66.87 -4.23 12.52|-44,6,-36,0,0,0,0
4618|4326|8|-60.58 -34.74 -33.78 4.43|-60,-2,-41,0,0,0,0
4618|4326|26|-69.66 -57.52 -22.91 -9.67|-61,2,-48,0,0,0,0
4618|4326|9|-73.59 -53.65 -52.43 -21.78|-62,-1,-37,0,0,0,0
4618|4326|19|-81.41 -34.74 -45 12.52|-57,1,-41,0,0,0,0
4627|4326|1|51.83 58.24 -24.72 -18.28|0,0,0,0,0,0,0
4470|4326|1|43.68 46.7 -14.49 -11.33|0,0,0,0,0,0,0
4745|4258|1|11.89 15.04 50.2 51.66|612.4,77,440.2,-0.054,0.057,-2.797,2.55
4614|4326|0|50.69 51.68 24.55 26.2|-119.4248,-303.65872,-11.00061,1.164298,0.174458,1.096259,3.657065
4740|4326|0.5|18.92 -168.97 39.87 85.19|-1.08,-0.27,-0.9,0,0,0.16,-0.12
4740|4326|1.5|-180 180 -90 90|0,0,1.5,0,0,0.076,0
4134|4326|0.5|56.5 59.02 19.58 21.17|-191.808,-250.512,167.861,-0.792,-1.653,8.558,20.703
4134|4326|0.5|51.99 59.91 16.59 26.58|-180.624,-225.516,173.919,-0.81,-1.898,8.336,16.71006
4134|4322|1.2|51.99 59.91 16.59 26.58|-182.046,-225.604,168.884,-0.616,-1.655,7.824,16.641
4683|4326|0.05|116.04 129.95 3 22.18|-127.62,-67.24,-47.04,-3.068,4.903,1.578,-1.06
5546|4326|2|139.2 162.81 -14.75 2.58|0,0,0,0,0,0,0
4746|4258|1|9.92 12.56 50.2 51.64|599.4,72.4,419.2,-0.062,-0.022,-2.723,6.46
4269|4326|4|-163.74 -151.27 15.56 25.58|1,1,-1,0,0,0,0
4269|4326|8|172.42 -164.84 51.3 54.34|-2,0,4,0,0,0,0
4269|4326|4|-172.54 -47.74 23.81 86.46|0,0,0,0,0,0,0
4267|4326|44|-74.6 -74.37 23.9 24.19|1,140,165,0,0,0,0
4267|4326|8|-79.04 -72.68 20.86 27.29|-4,154,178,0,0,0,0
4267|4326|12|-168.26 -129.99 54.34 71.4|-5,135,172,0,0,0,0
4267|4326|7|-124.79 -89.64 25.83 49.05|-8,159,175,0,0,0,0
4267|4326|11|-97.22 -66.91 24.41 49.38|-9,161,179,0,0,0,0
4267|4326|10|-124.79 -66.91 24.41 49.38|-8,160,176,0,0,0,0
4267|4326|20|-141.01 -44 40 83.17|-10,158,187,0,0,0,0
4267|4326|10|-92.29 -82.53 7.98 18.49|0,125,194,0,0,0,0
4267|4326|16|-85.01 -59.37 13 23.25|-3,142,183,0,0,0,0
4263|4326|8|5.58 8 3.24 3.86|-93.134,-86.647,114.196,0,0,0,0
4263|4326|10|3.83 5.17 4.22 6.31|-92.726,-90.304,115.735,0,0,0,0
4263|4326|6|7.16 8.25 3.25 4.51|-88.98,-83.23,113.55,0,0,0,0
4263|4326|12|4.01 6.96 3.25 5.54|-93.2,-93.31,121.156,0,0,0,0
4263|4326|12|2.66 7.82 1.92 6.14|-89,-112,125.9,0,0,0.814,-0.38
4263|4326|5|4.35 9.45 4.22 6.95|-111.92,-87.85,114.5,1.875,0.202,0.219,0.032
4263|4326|15|2.66 14.65 1.92 13.9|-92,-93,122,0,0,0,0
4263|4326|44|8.45 16.21 1.65 13.09|-81,-84,115,0,0,0,0
4639|4326|10|-176.25 -176.07 -13.41 -13.16|253,-132,-127,0,0,0,0
4181|4326|1|5.73 6.53 49.44 50.19|-189.6796599,18.34729213,-42.76908859,-0.33746,-3.09264,2.53861,0.4598
4181|4326|1|5.73 6.53 49.44 50.19|-189.6806,18.3463,-42.7695,-0.33746,-3.09264,2.53861,0.4598
4181|4258|0|5.73 6.53 49.44 50.19|-189.228,12.0035,-42.6303,-0.48171,-3.09948,2.68639,0.46346
4181|4258|0|5.73 6.53 49.44 50.19|-189.227034,12.00418948,-42.62988227,-0.48171,-3.09948,2.68639,0.46346
4669|4326|1|19.02 26.82 53.89 56.45|0,0,0,0,0,0,0
4669|4258|0|19.02 26.82 53.89 56.45|0,0,0,0,0,0,0
4661|4326|1|19.06 28.24 55.67 58.09|0,0,0,0,0,0,0
4661|4258|0|19.06 28.24 55.67 58.09|0,0,0,0,0,0,0
4242|4326|1|-78.43 -76.17 17.64 18.58|-33.722,153.789,94.959,-8.581,-4.478,4.54,8.95
4242|4326|2|-78.43 -76.17 17.64 18.58|65.334,212.46,387.63,0,0,0,0
4242|4326|5|-78.43 -76.17 17.64 18.58|70,207,389.5,0,0,0,0
4242|4322|10|-78.43 -76.17 17.64 18.58|50,212,381,0,0,0,0
4242|4322|15|-78.43 -76.17 17.64 18.58|48,208,382,0,0,0,0
4659|4326|1|-30.87 -5.55 59.96 69.59|0,0,0,0,0,0,0
4670|4326|1|5.93 18.99 34.76 47.1|0,0,0,0,0,0,0
4670|4258|0.5|5.93 18.99 34.76 47.1|0,0,0,0,0,0,0
4283|4326|3|93.41 173.34 -60.55 -8.47|0.06155,-0.01087,-0.04019,0.0394924,0.0327221,0.0328979,-0.009994
4283|4326|3|93.41 173.34 -60.55 -8.47|0,0,0,0,0,0,0
4232|4326|7|51.99 59.91 16.59 26.42|-345,3,223,0,0,0,0
4232|4326|25|51.99 59.91 16.59 26.42|-333.102,-11.02,230.69,0,0,0.554,0.219
4180|4326|1|20.37 28.2 57.52 60|0,0,0,0,0,0,0
4180|4258|0|20.37 28.2 57.52 60|0,0,0,0,0,0,0
4133|4326|0.5|21.74 28.2 57.52 59.75|0.055,-0.541,-0.185,0.0183,-0.0003,-0.007,-0.014
4133|4258|0.1|21.74 28.2 57.52 59.75|0,0,0,0,0,0,0
4159|4326|2|22.49 23 32 32.8|-117.7,-100.3,-152.4,0,0,0,0
4159|4326|5|9.31 25.21 19.5 33.23|-115.8543,-99.0583,-152.4616,0,0,0,0
4159|4326|0.5|21.25 21.59 27.5 28.07|-114.7,-98.5,-150.7,0,0,0,0
4159|4326|10|20.8 21.4 29.1 29.8|-118.996,-111.177,-198.687,0,0,0,0
4159|4326|6|17.13 17.51 29.61 30.07|-389.691,64.502,210.209,0.086,14.314,-6.39,0.9264
4159|4326|0.5|17.13 17.51 29.61 30.07|-194.513,-63.978,-25.759,-3.4027,3.756,-3.352,-0.9175
4159|4326|2|17.13 17.51 29.61 30.07|-114.5,-96.1,-151.9,0,0,0,0
4159|4326|0.5|18.37 18.72 27.32 27.67|-113.997,-97.076,-152.312,0,0,0,0
4159|4326|20|18.37 18.72 27.32 27.67|-69.06,-90.71,-142.56,0,0,0,0
4230|4326|5|-13.87 -7.24 34.91 41.88|-86.277,-108.879,-120.181,0,0,0,0
4230|4326|5|-12.5 -9.49 53.75 55.76|-82.31,-95.23,-114.96,0,0,0,0
4230|4326|10|28.03 41.47 31.35 43.45|-89.05,-87.03,-124.56,0,0,0,0
4230|4326|2.5|34.88 39.31 29.18 33.38|-112,-110.3,-140.2,0,0,0,0
4230|4326|1|3.34 8.88 53.6 55.92|-157.89,-17.16,-78.41,2.118,2.697,-1.434,-5.38
4230|4326|1|-9.56 -6.19 36.95 42.16|-74.292,-135.889,-104.967,-0.524,-0.136,0.61,-3.761
4230|4326|5|-9.56 -6.19 36.95 42.16|-87.987,-108.639,-121.593,0,0,0,0
4230|4326|5|2.53 6.41 51.45 55.77|-83.11,-97.38,-117.22,0.005692908652,-0.04469758351,0.0442850539,0.1218
4230|4326|15|24.7 30 25.71 31.68|-84,-103,-122.5,0,0,0.554,0.2263
4230|4326|2|25.62 44.83 34.42 43.45|-84.1,-101.8,-129.7,0,0,0.468,1.05
4230|4326|1.5|-9.37 -4.5 41.5 43.82|-178.4,-83.2,-221.3,0.54,-0.532,-0.126,21.2
4230|4326|1.5|-7.54 3.39 35.26 43.56|-131,-100.3,-163.4,-1.244,-0.02,-1.144,9.39
4230|4326|1.5|1.12 4.39 38.59 40.15|-181.5,-90.3,-187.2,0.144,0.492,-0.394,17.57
4230|4326|1|-5.42 -4.89 36 36.16|-116.8,-106.4,-154.4,0,0,0,0
4230|4326|1|8 15.25 54.51 57.8|-81.1,-89.4,-115.8,0.485,0.024,0.413,-0.54
4230|4326|1|1.37 11.14 56.08 62|-90.365,-101.13,-123.384,0.333,0.077,0.894,1.994
4230|4326|1|-3.35 38.01 62 84.73|-116.641,-56.931,-110.559,0.893,0.921,-0.917,-3.52
4230|4326|999|19.57 28.3 34.88 41.75|-86,-92.2,-127.5,0,0,0,0
4230|4326|1|-16.1 10.86 47.42 63.89|-89.5,-93.8,-123.1,0,0,-0.156,1.2
4230|4326|2|-9.86 10.38 41.15 51.56|-84,-97,-117,0,0,0,0
4230|4326|44|7.49 13.67 30.23 38.41|-112,-77,-145,0,0,0,0
4230|4326|9|-9.56 3.39 35.26 43.82|-84,-107,-120,0,0,0,0
4230|4326|44|14.27 14.63 35.74 36.05|-107,-88,-149,0,0,0,0
4230|4326|35|12.36 15.71 36.59 38.35|-97,-88,-135,0,0,0,0
4230|4326|44|8.08 9.89 38.82 41.31|-97,-103,-120,0,0,0,0
4230|4258|1|3.34 8.88 53.49 55.92|-157.89,-17.16,-78.41,2.118,2.697,-1.434,-5.38
4230|4258|5|-9.56 -6.19 36.95 42.16|-87.987,-108.639,-121.593,0,0,0,0
4230|4258|2|-9.86 10.38 41.15 51.56|-84,-97,-117,0,0,0,0
4755|4326|1|92.01 141.46 -13.95 7.79|0,0,0,0,0,0,0
4623|4326|10|-54.45 -51.61 3.43 5.81|-186,230,110,0,0,0,0
4623|4624|1|-54.45 -51.61 3.43 5.81|-193.066,236.993,105.447,0.4814,-0.8074,0.1276,1.5649
6883|4326|42|8.37 9.02 3.14 3.82|-235,-110,393,0,0,0,0
4168|4326|6|-3.25 1.23 4.67 11.16|-170,33,326,0,0,0,0
4168|4326|25|-3.79 2.1 1.4 6.06|-171.16,17.29,325.21,0,0,0.814,-0.38
4168|4326|25|-3.79 2.1 1.4 11.16|-199,32,322,0,0,0,0
4203|4326|5|109.23 153.61 -38.53 -9.37|-128.5,-53,153.4,0,0,0,0
4203|4326|3|109.23 153.61 -38.53 -9.37|-117.763,-51.51,139.061,0.292,0.443,0.277,-0.191
4203|4326|4|109.23 153.61 -38.53 -9.37|-134,-48,149,0,0,0,0
4202|4283|0.5|148.76 149.4 -35.93 -35.12|-129.164,-41.188,130.718,0.246,0.374,0.329,-2.955
4202|4283|3|109.23 163.2 -47.2 -8.88|-117.808,-51.536,137.784,0.303,0.446,0.234,-0.29
4309|4326|1.5|-58.49 -53.09 -35 -30.09|-124.45,183.74,44.64,-0.4384,0.5446,-0.9706,-2.1365
4309|4326|999|-58.49 -53.09 -35 -30.09|-155,171,37,0,0,0,0
4322|4326|2|-180 180 -90 90|0,0,4.5,0,0,0.554,0.219
4322|4326|2|-180 180 -90 90|0,0,4.5,0,0,0.554,0.2263
4301|4612|9|122.83 154.05 20.37 45.54|-146.414,507.337,680.507,0,0,0,0
4629|4687|0.5|-151.91 -150.89 -16.96 -16.17|72.438,345.918,79.486,-1.6045,-0.8823,-0.5565,1.3746
4613|4326|1|116.72 117.99 -1.24 0|-404.78,685.68,45.47,0,0,0,0
4613|4326|10|116.96 119.06 -0.06 4.29|-403.4,681.12,46.56,0,0,0,0
4613|4326|5|114.55 117.99 -4.24 0|-387.06,636.53,46.29,0,0,0,0
4613|4326|999|114.55 119.06 -4.24 4.29|-403,684,41,0,0,0,0
4075|4326|1|18.81 23.01 42.23 46.19|0,0,0,0,0,0,0
4075|4258|0|18.81 23.01 42.23 46.19|0,0,0,0,0,0,0
4726|4326|1|-80.14 -79.69 19.63 19.78|8.853,-52.644,180.304,-0.393,-2.323,2.96,-24.081
4726|4326|1|-80.14 -79.69 19.63 19.78|44.4,109,151.7,0,0,0,0
4726|4326|44|-80.14 -79.69 19.63 19.78|42,124,147,0,0,0,0
4726|6135|0.15|-80.14 -79.69 19.63 19.78|8.853,-52.644,180.304,-0.393,-2.323,2.96,-24.081
4618|4326|6|-74.83 -66.33 -55.96 -51.99|-79,13,-14,0,0,0,0
4618|4326|7|-74.48 -70.39 -43.5 -35.99|-72,10,-32,0,0,0,0
4618|4326|4|-72.87 -69.77 -36 -31.99|-64,0,-32,0,0,0,0
4618|4326|4|-71.77 -67 -32 -17.5|-59,-11,-52,0,0,0,0
4618|4326|5|-74.01 -25.28 -35.71 7.04|-67.35,3.88,-38.22,0,0,0,0
4618|4326|5|-74.01 -25.28 -35.71 7.04|-66.87,4.37,-38.52,0,0,0,0
4618|4326|8|-73.38 -59.8 0.64 12.25|-45,8,-33,0,0,0,0
4618|4326|44|-61.98 -60.85 9.99 10.9|-45,12,-33,0,0,0,0
4618|4326|9|-81.41 -68.67 -18.35 -0.03|-58,0,-44,0,0,0,0
4618|4326|26|-62.65 -54.24 -27.59 -19.29|-61,2,-33,0,0,0,0
4156|4326|1|12.09 18.86 48.58 51.06|572.213,85.334,461.94,4.9732,1.529,5.2484,3.5378
4156|4326|1|16.84 22.56 47.73 49.61|485,169.5,483.8,7.786,4.398,4.103,0
4156|4326|6|12.09 22.56 47.73 51.06|589,76,480,0,0,0,0
4156|4326|1|12.09 18.86 48.58 51.06|570.8,85.7,462.8,4.998,1.587,5.261,3.56
4156|4258|1|16.84 22.56 47.73 49.61|485,169.5,483.8,7.786,4.398,4.103,0
4156|4258|0.5|16.84 22.56 47.73 49.61|470.3319218,163.3092937,449.2524569,8.025,4.105,4.295,5.74
4156|4258|1|12.09 18.86 48.58 51.06|570.8,85.7,462.8,4.998,1.587,5.261,3.56
4124|4619|0.1|10.03 24.17 54.96 69.07|414.1,41.3,603.1,-0.855,2.141,-7.023,0
8699|4326|1|8.2 24.09 -18.02 -4.38|0,0,0,0,0,0,0
8900|4326|1|179.49 -174.27 -15.94 -9.84|0,0,0,0,0,0,0
4624|4326|1|-54.61 -49.45 2.11 8.88|0,0,0,0,0,0,0
5489|4326|1|-63.66 -57.52 14.08 18.53|0,0,0,0,0,0,0
4189|4326|1|-73.38 -58.95 0.64 16.75|0,0,0,0,0,0,0
5373|4326|1|-84.68 -68.67 -21.05 -0.03|0,0,0,0,0,0,0
5013|4326|1|-35.58 -12.48 29.24 43.07|0,0,0,0,0,0,0
4248|4326|23|-73.38 -59.8 0.64 12.25|-295,173,-371,0,0,0,0
4248|4326|16|-81.41 -68.67 -18.35 -0.03|-279,175,-379,0,0,0,0
4248|4326|17|-61.39 -55.77 1.18 10.7|-298,159,-369,0,0,0,0
4248|4326|7|-81.03 -75.21 -5.01 1.45|-278,171,-367,0,0,0,0
4248|4326|26|-79.1 -66.87 -4.23 12.52|-282,169,-371,0,0,0,0
4248|4326|19|-69.66 -57.52 -22.91 -9.67|-270,188,-388,0,0,0,0
4248|4326|42|-81.41 -56.47 -43.5 12.25|-288,175,-376,0,0,0,0
4248|4189|15|-73.38 -59.8 0.64 12.25|-197.432793,139.3852023,-192.8019339,5.266,1.238,-2.381,-5.109
4277|4326|3|-2.2 -1.68 50.53 50.8|370.936,-108.938,435.682,0,0,0,0
4277|4326|2|-8.82 1.92 49.79 60.94|446.448,-125.157,542.06,0.15,0.247,0.842,-20.489
4277|4326|35|-5.34 -2.65 51.28 53.48|370,-108,434,0,0,0,0
4277|4326|18|-8.74 -0.65 54.57 60.9|384,-111,425,0,0,0,0
4277|4326|21|-6.5 1.84 49.81 55.85|371,-111,434,0,0,0,0
4277|4326|10|-6.5 1.84 49.81 55.85|371,-112,434,0,0,0,0
4277|4326|21|-8.82 1.92 49.79 60.94|375,-111,431,0,0,0,0
7373|4326|2|51.99 63.38 14.33 26.74|0,0,0,0,0,0,0
4272|4326|5|165.87 179.27 -47.65 -33.89|54.4,-20.1,183.1,0,0,0,0
4272|4326|4|165.87 179.27 -47.65 -33.89|59.47,-5.04,187.44,0.47,-0.1,1.024,-4.5993
4272|4326|8|165.87 179.27 -47.65 -33.89|84,-22,209,0,0,0,0
4267|4326|1|-83.04 -77.19 7.15 9.68|-32.3841359,180.4090461,120.8442577,-2.1545854,-0.1498782,0.5742915,8.1049164
4267|4326|1|-87.01 -73.57 18.83 25.51|2.478,149.752,197.726,0.526,0.498,-0.501,0.685
4267|4326|5|-94.79 -89.75 17.85 20.89|-2,124.7,196,0,0,0,0
4267|4326|5|-94.33 -88.67 20.87 23.01|0,125,196,0,0,0,0
4267|4326|8|-97.22 -81.17 23.82 30.25|-7,158,172,0,0,0,0
4267|4326|5|-98.1 -96.89 21.51 22.75|-8,125,190,0,0,0,0
4267|4326|5|-97.22 -95 25.97 28.97|-7,151,178,0,0,0,0
4267|4326|5|-95 -87.25 25.61 30.23|-7,151,175,0,0,0,0
4267|4326|5|-87.25 -81.17 23.82 30.25|-3,154,177,0,0,0,0
4267|4326|3|-87.01 -73.57 18.83 25.51|-4.2,135.4,181.9,0,0,0,0
4267|4326|18|172.42 179.86 51.3 53.07|2,204,105,0,0,0,0
4267|4326|15|-178.3 -164.84 51.54 54.34|-2,152,149,0,0,0,0
4267|4326|12|-118.47 -86.68 14.51 32.72|-12,130,190,0,0,0,0
4267|4326|44|-73.29 -60.98 75.86 79.2|11,114,195,0,0,0,0
4267|4326|44|-85.01 -74.07 19.77 23.25|-9,152,178,0,0,0,0
4267|4326|35|-80.07 -79.46 8.82 9.45|0,125,201,0,0,0,0
4267|4326|10|-141.01 -123.91 59.99 69.7|-7,139,181,0,0,0,0
4267|4326|8|-136.46 -60.72 49 83.17|4,159,188,0,0,0,0
4267|4326|9|-79.85 -52.54 43.41 62.62|-22,160,190,0,0,0,0
4267|4326|12|-102 -74.35 41.67 60.01|-9,157,184,0,0,0,0
4267|4326|13|-139.04 -109.98 48.25 60.01|-7,162,188,0,0,0,0
4130|4326|1|30.21 43.03 -27.71 -10.09|0,0,0,0,0,0,0
4263|4326|5|6.72 6.97 5.56 5.74|-93.179,-87.124,114.338,0,0,0,0
4263|4326|5|5.99 8.01 3.99 5.01|-94.031,-83.317,116.708,0,0,0,0
4263|4326|7|6.53 6.84 5.05 5.36|-90.2,-87.32,114.17,0,0,0,0
4263|4326|7|2.66 7.82 1.92 6.14|-93.6,-83.7,113.8,0,0,0,0
4263|4326|8|5.02 7.31 3.25 4.23|-83.13,-104.95,114.63,0,0,0.554,0
4263|4326|8|4.41 6.29 3.24 5.54|-92.1,-89.9,114.9,0,0,0,0
4263|4326|25|9.41 12.13 8.78 11.63|-93,-94,124,0,0,0,0
5354|4326|1|-69.66 -57.52 -22.91 -9.67|0,0,0,0,0,0,0
4207|4326|43|-9.56 -6.19 36.95 42.16|-306,-62,105,0,0,0,0
4207|4326|2|-9.56 -6.19 36.95 42.16|-288.885,-91.744,126.244,-1.691,0.41,-0.211,-4.598
4207|4326|5|-9.56 -6.19 36.95 42.16|-304.046,-60.576,103.64,0,0,0,0
4207|4258|2.5|-9.56 -6.19 36.95 42.16|-303.861,-60.693,103.607,0,0,0,0
4250|4326|5|-3.79 2.1 1.4 11.16|-130,29,364,0,0,0,0
4319|4326|1|47.78 48.16 29.17 29.45|226.702,-193.337,-35.371,-2.229,-4.391,9.238,0.9798
4319|4326|1|47.78 48.16 29.17 29.45|-20.8,11.3,2.4,0,0,0,0
4242|4758|0.5|-78.43 -76.17 17.64 18.58|-33.722,153.789,94.959,-8.581,-4.478,4.54,8.95
4761|4326|1|13 19.43 41.62 46.54|0,0,0,0,0,0,0
4761|4258|0|13 19.43 41.62 46.54|0,0,0,0,0,0,0
3819|4326|3|16.11 22.9 45.74 48.58|595.48,121.69,515.35,4.115,-2.9383,0.853,-3.408
6894|4326|43|-16.88 -13.79 13.05 13.83|-63,176,185,0,0,0,0
4121|4326|1|19.57 28.3 34.88 41.75|-199.87,74.79,246.62,0,0,0,0
4283|7844|0.01|93.41 173.34 -60.55 -8.47|0.06155,-0.01087,-0.04019,0.0394924,0.0327221,0.0328979,-0.009994
4723|4326|1|-81.46 -81.04 19.21 19.41|-179.483,-69.379,-27.584,-7.862,8.163,6.042,-13.925
4723|4326|1|-81.46 -81.04 19.21 19.41|67.8,106.1,138.8,0,0,0,0
4723|6135|0.3|-81.46 -81.04 19.21 19.41|-179.483,-69.379,-27.584,-7.862,8.163,6.042,-13.925
4258|4326|1|-16.1 40.18 32.88 84.73|0,0,0,0,0,0,0
4159|4754|5|9.31 25.21 19.5 33.23|92.5515,10.8194,-149.8852,0,0,0,0
5681|4258|0|5.86 15.04 47.27 55.09|584.9636,107.7175,413.8067,1.1155,0.2824,-3.1384,7.9922
6135|4326|1|-83.6 -78.72 17.58 20.68|0,0,0,0,0,0,0
4673|4326|2|-177.25 -175.54 -44.64 -43.3|174.05,-25.49,112.57,0,0,0.554,0.2263
4672|4326|26|-177.25 -175.54 -44.64 -43.3|175,-38,113,0,0,0,0
4149|4326|1.5|5.96 10.49 45.82 47.81|674.374,15.056,405.346,0,0,0,0
4149|4258|1.5|5.96 10.49 45.82 47.81|674.374,15.056,405.346,0,0,0,0
6311|4326|1|32.2 34.65 34.59 35.74|8.846,-4.394,-1.122,-0.00237,-0.146528,0.130428,0.783926
6311|4258|0.1|32.2 34.65 34.59 35.74|8.846,-4.394,-1.122,-0.00237,-0.146528,0.130428,0.783926
4165|4326|25|-16.77 -13.64 10.87 12.69|-173,253,27,0,0,0,0
4208|4326|1|-44.79 -26 -6.5 4.26|-151.99,287.04,-147.45,0,0,0,0
4208|4326|1|-35.1 -29.13 -10.17 -4.6|-157.4,295.05,-150.19,0,0,0,0
4208|4326|1|-37.34 -32.01 -13.58 -8.73|-156.8,298.41,-147.41,0,0,0,0
4208|4326|1|-39.14 -37.09 -12.27 -8.39|-151.5,300.09,-151.15,0,0,0,0
4208|4326|1|-39.09 -35.31 -13.57 -11.18|-153.54,302.33,-152.37,0,0,0,0
4208|4326|1|-39.22 -34.6 -17.7 -13.01|-160.4,302.29,-144.19,0,0,0,0
4208|4326|1|-40.37 -35.18 -22.04 -17.59|-161.11,310.25,-144.64,0,0,0,0
4208|4326|1|-42.04 -37.11 -25.91 -20.45|-160.31,314.82,-142.25,0,0,0,0
4208|4326|1|-53.38 -40.2 -35.71 -22.66|-157.84,308.54,-146.6,0,0,0,0
4202|4326|4|140.89 141.54 -6.6 -5.05|-137.4,-58.9,150.4,0,0,0,0
4202|4326|4|142.24 144.75 -8.28 -5.59|-131.3,-55.3,151.8,0,0,0,0
4202|4326|5|140.85 150.96 -10.76 -2.53|-129,-58,152,0,0,0,0
4202|4326|9|112.85 153.69 -43.7 -9.86|-128,-52,153,0,0,0,0
4202|4326|2|142.24 144.75 -8.28 -5.59|-124,-60,154,0,0,0,0
4202|4326|3|109.23 163.2 -47.2 -8.88|-117.808,-51.536,137.784,0.303,0.446,0.234,-0.29
4202|4326|5|112.85 153.69 -43.7 -9.86|-127.8,-52.3,152.9,0,0,0,0
4202|4326|3|128.99 138 -26.01 -10.86|-124.133,-42.003,137.4,-0.008,0.557,0.178,-1.854
4202|4326|3|143.77 148.55 -43.7 -39.52|-120.271,-64.543,161.632,0.217,-0.067,-0.129,2.499
4202|4326|3|140.96 153.69 -39.2 -28.15|-119.353,-48.301,139.484,0.415,0.26,0.437,-0.613
4202|4326|3|148.76 149.4 -35.93 -35.12|-129.193,-41.212,130.73,0.246,0.374,0.329,-2.955
4202|7844|0.05|148.76 149.4 -35.93 -35.12|-136.9703,-37.5638,124.4242,0.25676,0.42966,0.30077,-4.61966
4326|7844|3|93.41 173.34 -60.55 -8.47|0.06155,-0.01087,-0.04019,0.0394924,0.0327221,0.0328979,-0.009994
4756|4326|1|102.14 109.53 8.33 23.4|-191.9044143,-39.30318279,-111.4503284,0.00928836,-0.01975479,0.00427372,0.252906278
4756|4326|1|104.24 107.11 9.35 11.04|-192.873,-39.382,-111.202,-0.00205,-0.0005,0.00335,0.0188
4301|4326|9|122.83 154.05 20.37 45.54|-146.414,507.337,680.507,0,0,0,0
4690|4687|0.5|-149.7 -149.09 -17.93 -17.44|221.525,152.948,176.768,2.3847,1.3896,0.877,11.4741
5886|4326|1|-179.08 -171.28 -25.68 -14.14|0,0,0,0,0,0,0
4463|4326|1|-57.1 -55.9 43.41 47.37|0,0,0,0,0,0,0
9777|9782|0.005|-9.86 10.38 41.15 51.56|-0.017,0.058,0.009,0.001305,0.00068,-0.001467,-0.00072
6706|4326|1|5.93 18.99 34.76 47.1|0,0,0,0,0,0,0
6706|4258|0|5.93 18.99 34.76 47.1|0,0,0,0,0,0,0
4248|4326|17|-74.48 -70.39 -43.5 -35.99|-352,403,-287,0,0,0,0
4248|4326|17|-72.87 -68.28 -36 -26|-328,340,-329,0,0,0,0
4248|4326|17|-70.79 -67 -26 -17.5|-302,272,-360,0,0,0,0
4248|4326|5|-81.03 -75.21 -5.01 1.45|-60.31,245.935,31.008,12.324,3.755,-7.37,0.447
4248|4326|15|-73.38 -59.8 0.64 12.25|-197.432793,139.3852023,-192.8019339,5.266,1.238,-2.381,-5.109
4248|4326|10|-51.64 -48 -1.05 5.6|-291.87,106.37,-364.52,0,0,0,0
4248|4326|0.5|-63.44 -62.95 -21.71 -21.09|-307.7,265.3,-363.5,0,0,0,0
4248|4326|3|-68.96 -67.79 -14.43 -13.56|-259.73,173.12,-398.27,0,0,0,0
4691|4687|0.5|-150 -149.73 -17.63 -17.41|218.697,151.257,176.995,3.5048,2.004,1.281,10.991
4262|4326|44|36.44 43.31 12.36 18.1|639,405,60,0,0,0,0
4754|4326|0.1|9.31 26.21 19.5 35.23|-208.4058,-109.8777,-2.5764,0,0,0,0
7686|4326|1|69.24 80.29 39.19 43.22|0,0,0,0,0,0,0
6668|4326|1|122.38 157.65 17.09 46.05|0,0,0,0,0,0,0
4612|4326|1|122.38 157.65 17.09 46.05|0,0,0,0,0,0,0
4758|4326|0|-80.6 -74.51 14.08 19.36|0,0,0,0,0,0,0
8086|4326|1|-30.87 -5.55 59.96 69.59|0,0,0,0,0,0,0
5324|4326|1|-30.87 -5.55 59.96 69.59|0,0,0,0,0,0,0
4667|4326|1|46.36 48.61 29.06 30.32|0,0,0,0,0,0,0
7844|4326|3|93.41 173.34 -60.55 -8.47|0,0,0,0,0,0,0
5593|4326|1|10.66 12.01 54.33 54.83|0,0,0,0,0,0,0
4755|9470|0.2|92.01 141.46 -13.95 7.79|-0.2773,0.0534,0.4819,-0.01928575938,0.005899173459,-0.001998705973,-0.028
5365|8907|0.5|-90.45 -81.43 2.15 11.77|-0.16959,0.35312,0.51846,0.03385,-0.16325,0.03446,0.03693
4151|4326|1|5.96 10.49 45.82 47.81|0,0,0,0,0,0,0
4151|4258|0.01|5.96 10.49 45.82 47.81|0,0,0,0,0,0,0
4150|4326|1|5.96 10.49 45.82 47.81|674.374,15.056,405.346,0,0,0,0
4150|4258|0.1|5.96 10.49 45.82 47.81|674.374,15.056,405.346,0,0,0,0
4211|4326|5|112.8 117.01 -8.46 -6.8|-377.7,675.1,-52.2,0,0,0,0
4211|4326|5|105.77 110.01 -6.89 -4.07|-378.873,676.002,-46.255,0,0,0,0
4211|4326|6|95.16 115.77 -8.91 5.97|-377,681,-50,0,0,0,0
7798|4326|1|22.36 31.35 41.24 44.23|0,0,0,0,0,0,0
7798|4258|0|22.36 31.35 41.24 44.23|0,0,0,0,0,0,0
4762|4326|1|-68.83 -60.7 28.91 35.73|0,0,0,0,0,0,0
4205|4326|44|40.98 51.47 -1.71 12.03|-43,-163,45,0,0,0,0
4201|4326|7|21.82 38.66 3.49 22.24|-161,-14,205,0,0,0,0
4201|4326|44|-17.59 -11.36 12.29 16.7|-128,-18,224,0,0,0,0
4201|4326|44|-12.25 4.26 10.14 25.01|-123,-20,220,0,0,0,0
4201|4326|6|32.99 47.99 3.4 14.89|-165,-11,206,0,0,0,0
4201|4326|44|8.45 16.21 1.65 13.09|-134,-2,210,0,0,0,0
4201|4326|44|-5.53 2.4 9.39 15.09|-118,-14,218,0,0,0,0
4201|4326|9|21.82 47.99 3.4 22.24|-166,-15,204,0,0,0,0
4168|4324|25|-3.79 2.1 1.4 6.06|-171.16,17.29,323.31,0,0,0,0
4311|4326|11|-58.08 -52.66 1.83 9.35|-265,120,-358,0,0,0,0
4324|4326|2|-180 180 -90 90|0,0,1.9,0,0,0.814,-0.38
4324|4322|2|-180 180 -90 90|0,0,-2.6,0,0,0.26,-0.6063
5561|4326|1|22.15 40.18 43.18 52.38|24,-121,-76,0,0,0,0
5561|4326|5|22.15 40.18 43.18 52.38|25,-141,-78.5,0,0.35,0.736,0
5561|4258|1|22.15 40.18 43.18 52.38|24,-121,-76,0,0,0,0
4629|4326|1|-151.91 -150.89 -16.96 -16.17|72.51,345.411,79.241,-1.5862,-0.8826,-0.5495,1.3653
4629|4326|10|-151.91 -150.89 -16.96 -16.17|65,342,77,0,0,0,0
4619|4326|1|10.03 24.17 54.96 69.07|0,0,0,0,0,0,0
4619|4258|0|10.03 24.17 54.96 69.07|0,0,0,0,0,0,0
7886|4326|1|-5.85 -5.59 -16.08 -15.85|0,0,0,0,0,0,0
7073|4326|1|37.98 142 -67.13 -20.91|0,0,0,0,0,0,0
9777|4326|1|-9.86 10.38 41.15 51.56|0,0,0,0,0,0,0
9777|4258|0.02|-9.86 10.38 41.15 51.56|0,0,0,0,0,0,0
4171|4326|1|-9.86 10.38 41.15 51.56|0,0,0,0,0,0,0
4171|4258|0.1|-9.86 10.38 41.15 51.56|0,0,0,0,0,0,0
4081|4326|1|-21.93 -11.75 24.6 32.76|0,0,0,0,0,0,0
4620|4326|44|-4.64 4 11.83 14.23|-106,-129,165,0,0,0,0
4272|4167|4|165.87 179.27 -47.65 -33.89|59.47,-5.04,187.44,0.47,-0.1,1.024,-4.5993
4272|4167|5|165.87 179.27 -47.65 -33.89|54.4,-20.1,183.1,0,0,0,0
4167|4326|1|160.6 -171.2 -55.95 -25.88|0,0,0,0,0,0,0
4273|4326|3|4.68 31.22 57.93 71.21|278.3,93,474.5,7.889,0.05,-6.61,6.21
4273|4258|3|4.68 31.22 57.93 71.21|278.3,93,474.5,7.889,0.05,-6.61,6.21
4261|4326|7|-13.24 -1.01 27.66 35.97|31,146,47,0,0,0,0
4692|4687|0.5|-152.39 -152.14 -16.57 -16.34|217.037,86.959,23.956,0,0,0,0
4257|4326|999|118.71 120.78 -6.54 -1.88|-587.8,519.75,145.76,0,0,0,0
3906|4326|10|18.45 20.38 41.79 43.56|695.5,-216.6,491.1,0,0,0,0
3906|4326|1|13.43 19.43 42.34 46.54|551.7,162.9,467.9,6.04,1.96,-11.38,-4.82
3906|4326|5|13.38 23.04 40.85 46.88|682,-203,480,0,0,0,0
3906|4258|1|15.74 19.62 42.56 45.27|489.88,183.912,533.711,5.76545,4.69994,-12.58211,1.00646
3906|4258|0.5|18.81 23.01 42.23 46.19|577.88891,165.22205,391.18289,4.9145,-0.94729,-13.05098,7.78664
3906|4258|1|20.45 23.04 40.85 42.36|517.4399,228.7318,579.7954,4.045,4.304,-15.612,-8.312
3906|4258|1|13.38 16.61 45.42 46.88|426.9,142.6,460.1,4.91,4.49,-12.42,17.1
3906|4258|1|13.43 19.43 42.34 46.54|551.7,162.9,467.9,6.04,1.96,-11.38,-4.82
4678|4326|5|100.09 107.64 13.92 22.5|44.585,-131.212,-39.544,0,0,0,0
4247|4189|15|-73.38 -59.8 0.64 12.25|-197.432793,139.3852023,-192.8019339,5.266,1.238,-2.381,-5.109
4247|4248|0|-73.38 -59.8 0.64 12.25|0,0,0,0,0,0,0
4612|6668|1|122.38 157.65 17.09 46.05|0,0,0,0,0,0,0
4173|4326|1|-10.56 -5.34 51.39 55.43|0,0,0,0,0,0,0
4173|4258|0|-10.56 -5.34 51.39 55.43|0,0,0,0,0,0,0
4197|4324|5|12.9 14.19 8.92 9.87|-56.1,-167.8,13.1,0,0,0,0
4684|4326|44|72.81 73.69 -0.69 7.08|-133,-321,50,0,0,0,0
7683|4326|1|18.92 -168.97 39.87 85.19|0,0,0,0,0,0,0
5246|4326|1|112.37 115.37 4.01 6.31|0,0,0,0,0,0,0
4274|4326|1|-9.56 -6.19 36.95 42.16|-239.749,88.181,30.488,0.263,0.082,1.211,2.229
4274|4326|5|-9.56 -6.19 36.95 42.16|-223.237,110.193,36.649,0,0,0,0
4274|4258|2|-9.56 -6.19 36.95 42.16|-230.994,102.591,25.199,0.633,-0.239,0.9,1.95
4274|4258|3|-9.56 -6.19 36.95 42.16|-223.15,110.132,36.711,0,0,0,0
4223|4326|1|7.81 13.67 33.22 38.41|-260.1,5.5,432.2,0,0,0,0
4223|4326|14|7.49 13.67 30.23 38.41|-263,6,431,0,0,0,0
4673|4167|2|-177.25 -175.54 -44.64 -43.3|174.05,-25.49,112.57,0,0,0.554,0.2263
4150|4151|0.1|5.96 10.49 45.82 47.81|674.374,15.056,405.346,0,0,0,0
4714|4326|35|168.09 169.95 -20.31 -17.37|-127,-769,472,0,0,0,0
4213|4326|15|7.81 14.9 12.8 16.7|-106,-87,188,0,0,0,0
4210|4326|35|28.98 30.86 -4.45 -2.3|-153,-5,-292,0,0,0,0
4210|4326|15|29.34 40.48 -11.75 -0.99|-175,-23,-303,0,0,0,0
4210|4326|6|33.9 41.91 -4.72 4.63|-157,-2,-299,0,0,0,0
4210|4326|35|29.34 41.91 -11.75 4.63|-160,-6,-302,0,0,0,0
4209|4326|41|21.99 33.71 -18.08 -8.19|-147,-74,-283,0,0,0,0
4209|4326|26|30.79 32.14 -27.32 -25.72|-134,-105,-295,0,0,0,0
4209|4326|27|32.68 35.93 -17.14 -9.37|-161,-73,-317,0,0,0,0
4209|4326|10|27.01 29.46 -30.66 -28.57|-125,-108,-295,0,0,0,0
4209|4326|7|19.99 29.38 -26.88 -17.78|-138,-105,-289,0,0,0,0
4209|4326|44|19.99 35.93 -30.66 -8.19|-143,-90,-294,0,0,0,0
9248|4326|5|-73.28 -68.3 -52.43 -50.33|-192.26,65.72,132.08,0,0,0,0
4690|4326|1|-149.7 -149.09 -17.93 -17.44|221.597,152.441,176.523,2.403,1.3893,0.884,11.4648
4628|4326|10|-150 -149.09 -17.93 -17.41|162,117,154,0,0,0,0
5527|4326|5|-74.01 -25.28 -35.71 7.04|-67.35,3.88,-38.22,0,0,0,0
5228|4326|1|12.09 18.86 48.58 51.06|572.213,85.334,461.94,4.9732,1.529,5.2484,3.5378
5228|4258|0|12.09 18.86 48.58 51.06|572.213,85.334,461.94,4.9732,1.529,5.2484,3.5378
4764|4326|1|144.99 -144.99 -90 -59.99|0,0,0,0,0,0,0
4558|4326|1|-63.66 -57.52 14.08 18.53|0,0,0,0,0,0,0
4558|5489|0.1|-63.21 -62.73 17.82 18.17|14.6642,5.2493,0.1981,-0.06838,0.09141,-0.58131,-0.4067
4558|5489|0.1|-61.85 -60.97 15.8 16.55|1.2239,2.4156,-1.7598,0.038,-0.16101,-0.04925,0.2387
4558|5489|0.1|-62.82 -57.52 14.08 16.36|0.7696,-0.8692,-12.0631,-0.32511,-0.21041,-0.0239,0.2829
4749|4326|1|156.25 174.28 -26.45 -14.83|0,0,0,0,0,0,0
9782|4326|1|-9.86 10.38 41.15 51.56|0,0,0,0,0,0,0
9782|4258|0.01|-9.86 10.38 41.15 51.56|0,0,0,0,0,0,0
4194|4747|1|-73.29 -42.52 59.74 79|163.511,127.533,-159.789,0,0,0.814,-0.6
4190|4326|1|-73.59 -52.63 -58.41 -21.78|0,0,0,0,0,0,0
4694|4326|1|-73.59 -52.63 -58.41 -21.78|0,0,0,0,0,0,0
4188|4326|1|-8.18 -5.34 53.96 55.36|482.5,-130.6,564.6,-1.042,-0.214,-0.631,8.15
4691|4326|1|-150 -149.73 -17.63 -17.41|218.769,150.75,176.75,3.5231,2.0037,1.288,10.9817
4256|4326|44|55.3 55.59 -4.86 -4.5|41,-220,-134,0,0,0,0
8818|4326|1|34.44 55.67 16.29 32.16|0,0,0,0,0,0,0
4023|4326|1|26.63 30.13 45.44 48.47|0,0,0,0,0,0,0
4023|4258|0.1|26.63 30.13 45.44 48.47|0,0,0,0,0,0,0
3906|4326|1|13.38 16.61 45.42 46.88|476.08,125.947,417.81,4.610862,2.388137,-11.942335,9.896638
3906|4326|1|18.81 23.01 42.23 46.19|577.84843,165.45019,390.43652,4.93131,-0.96052,-13.05072,7.86546
3906|4326|1|19.97 21.8 41.85 43.25|628.54052,192.2538,498.43507,-13.79189,-0.81467,41.21533,-17.40368
3906|4326|1|15.74 19.62 42.56 45.27|489.88,183.912,533.711,5.76545,4.69994,-12.58211,1.00646
3906|4326|2|20.45 23.04 40.85 42.36|521.748,229.489,590.921,4.029,4.488,-15.521,-9.78
4247|4326|2.5|-67.49 -59.8 3.56 10.8|-273.5,110.6,-357.9,0,0,0,0
4247|4326|15|-73.38 -59.8 0.64 12.25|-197.432793,139.3852023,-192.8019339,5.266,1.238,-2.381,-5.109
4244|4326|35|79.64 81.95 5.86 9.88|-97,787,86,0,0,0,0
9333|4326|1|34.44 55.67 16.29 32.16|0,0,0,-0.008393,0.000749,-0.010276,0
4701|4326|5|12.17 16.28 -6.04 -4.28|-79.9,-158,-168.9,0,0,0,0
4675|4326|6|144.58 145.01 13.18 13.7|-100,-248,259,0,0,0,0
4720|4326|40|176.81 -179.77 -19.22 -16.1|-35.173,136.571,-36.964,-1.37,0.842,4.718,-1.537
4720|4326|2|176.81 -178.15 -20.81 -12.42|0,0,4.5,0,0,0.554,0.2263
4721|4326|7|176.81 -179.77 -19.22 -16.1|265.025,384.929,-194.046,0,0,0,0
4688|4687|2|-138.75 -138.54 -10.6 -10.36|347.103,1078.125,2623.922,33.8875,-70.6773,9.3943,186.074
4224|4674|5|-48.1 -47.1 -15.94 -15.37|-144.35,242.88,-33.2,0,0,0,0
4209|4326|29|32.68 35.93 -17.14 -9.37|-179,-81,-314,0,0,0,0
4209|4326|17|25.23 33.08 -22.42 -15.61|-145,-97,-292,0,0,0,0
6881|4326|999|43.37 53.14 12.54 19|-24,-203,268,0,0,0,0
4297|4326|3|42.53 51.03 -26.59 -11.69|-198.383,-240.517,-107.909,0,0,0,0
4297|4326|999|42.53 51.03 -26.59 -11.69|-189,-242,-91,0,0,0,0
4293|4326|999|8.24 25.27 -30.64 -16.95|615.64,102.08,-255.81,0,0,0,0
4293|4326|35|8.24 25.27 -30.64 -16.95|616,97,-251,0,0,0,0
4730|4326|44|166.47 168.71 -17.32 -14.57|170,42,84,0,0,0,0
4750|4326|1|166.44 166.71 -20.77 -20.34|-56.263,16.136,-22.856,0,0,0,0
4643|4326|1|163.54 163.75 -19.85 -19.5|-480.26,-438.32,-643.429,16.3119,20.1721,-4.0349,-111.7002
8685|4326|1|18.81 23.01 42.23 46.19|0,0,0,0,0,0,0
8685|4258|0|18.81 23.01 42.23 46.19|0,0,0,0,0,0,0
4618|4674|5|-74.01 -25.28 -35.71 7.04|-67.35,3.88,-38.22,0,0,0,0
4153|4326|0.5|52.5 52.71 27.39 27.61|-133.63,-157.5,-158.62,0,0,0,0
4046|4326|1|11.79 29.81 -13.46 -3.41|0,0,0,0,0,0,0
4171|9777|0.05|-9.86 10.38 41.15 51.56|0,0,0,0,0,0,0
4285|4326|1|50.69 51.68 24.55 26.2|-128.033,-283.697,21.052,0,0,0,0
4285|4326|1|50.55 53.04 24.64 27.05|-128.16,-282.42,21.93,0,0,0,0
4285|4326|35|50.69 51.68 24.55 26.2|-128,-283,22,0,0,0,0
6207|4326|0.3|80.06 88.21 26.34 30.43|293.17,726.18,245.36,0,0,0,0
4269|4617|2|-67.75 -43.99 40 64.21|0,0,0,0,0,0,0
4269|6318|1|-97.22 -81.17 23.82 30.25|0,0,0,0,0,0,0
4692|4326|1|-152.39 -152.14 -16.57 -16.34|217.109,86.452,23.711,0.0183,-0.0003,0.007,-0.0093
8431|4326|1|113.52 113.68 22.06 22.23|0,0,0,0,0,0,0
8428|4326|1|113.52 113.68 22.06 22.23|-163.6129485,-315.8033063,-193.9585612,34.079,-76.126,-32.66,6.096
4266|4326|0.5|7.03 14.52 -6.37 2.32|-80.7,-132.5,41.1,0,0,0,0
4266|4326|44|7.03 14.52 -6.37 2.32|-74,-130,42,0,0,0,0
4253|4326|44|119.76 126.65 4.99 10.52|-133,-79,-72,0,0,0,0
4253|4326|17|116.89 125.88 7.75 19.45|-133,-77,-51,0,0,0,0
4677|4678|0.15|100.09 107.64 13.92 22.5|-0.652,1.619,0.213,0,0,0,0
4198|4324|5|14.17 15.09 11.7 12.77|-104.4,-136.6,201.2,0,0,0,0
4737|4326|1|122.71 134.28 28.6 40.27|0,0,0,0,0,0,0
4743|3889|0.3|38.79 48.61 29.06 37.39|70.995,-335.916,262.898,0,0,0,0
4679|4326|1|-17.08 -15.88 19.37 21.34|-80.01,253.26,291.19,0,0,0,0
4641|4326|2|167.75 168.19 -21.71 -21.32|287.58,177.78,-135.41,0,0,0,0
4254|4326|0.5|-68.64 -63.73 -55.11 -52.59|18.38,192.45,96.82,0.056,-0.142,-0.2,-0.0013
4660|4326|1|-9.17 -7.87 70.75 71.24|982.6087,552.753,-540.873,6.681626625,-31.61149241,-19.848161,16.805
4147|4326|5|105.49 107.58 9.03 11.04|-17.51,-108.32,-62.39,0,0,0,0
4229|4326|1.2|24.7 37.91 21.89 33.82|-78.97788341,-50.79530152,-1.492191448,-1.603747,0.153612,5.364408,5.33745
4229|4326|11|24.7 37.91 21.89 33.82|-130,110,-13,0,0,0,0
4229|4322|5|24.7 37.91 21.89 33.82|-121.8,98.1,-15.2,0,0,0,0
4154|4326|0.2|52.22 52.41 26.46 26.64|-123.02,-158.95,-168.47,0,0,0,0
4154|4326|0.5|50.22 50.42 29.16 29.39|-123.92,-155.515,-157.721,0,0,0,0
4154|4326|0.5|52.49 53.43 26.21 26.87|-84.78,-107.55,-137.25,0,0,0,0
4154|4326|0.5|52.07 52.28 26.58 26.71|-122.89,-159.08,-168.74,0,0,0,0
4154|4326|19|44.03 63.34 23.34 39.78|-117,-132,-164,0,0,0,0
4154|4326|1|44.03 63.34 23.34 39.78|-110.33,-97.73,-119.85,0.3423,1.1634,0.2715,0.063
5264|4326|1|88.74 92.13 26.7 28.33|0,0,0,0,0,0,0
4213|4324|15|7.81 14.9 12.8 16.7|-101,-111,187,0,0,0,0
4208|4674|0.5|-44.79 -26 -6.5 4.26|-151.99,287.04,-147.45,0,0,0,0
4208|4674|0.5|-35.1 -29.13 -10.17 -4.6|-157.4,295.05,-150.19,0,0,0,0
4208|4674|0.5|-37.34 -32.01 -13.58 -8.73|-156.8,298.41,-147.41,0,0,0,0
4208|4674|0.5|-39.14 -37.09 -12.27 -8.39|-151.5,300.09,-151.15,0,0,0,0
4208|4674|0.5|-39.09 -35.31 -13.57 -11.18|-153.54,302.33,-152.37,0,0,0,0
4208|4674|0.5|-39.22 -34.6 -17.7 -13.01|-160.4,302.29,-144.19,0,0,0,0
4208|4674|0.5|-40.37 -35.18 -22.04 -17.59|-161.11,310.25,-144.64,0,0,0,0
4208|4674|0.5|-42.04 -37.11 -25.91 -20.45|-160.31,314.82,-142.25,0,0,0,0
4208|4674|0.5|-53.38 -40.2 -35.71 -22.66|-157.84,308.54,-146.6,0,0,0,0
4289|4326|1|3.2 7.22 50.75 53.7|565.4171,50.3319,465.5524,-0.3989573882,0.3439878174,-1.87740164,4.0725
4289|4326|1|3.2 7.22 50.75 53.7|565.2369,50.0087,465.658,-0.4068573303,0.3507326765,-1.870347384,4.0812
4289|4258|0.25|3.2 7.22 50.75 53.7|565.7381,50.4018,465.2904,-0.395025981,0.3307724312,-1.876073295,4.07244
4204|4326|1|46.54 48.48 28.53 29.45|-18.944,-379.364,-24.063,0.04,-0.764,6.431,3.657
4204|4326|1|46.54 48.42 29.1 30.09|-202.234,-168.351,-63.51,3.545,0.659,-1.945,2.1
4204|4326|1|46.54 48.48 28.53 30.09|-85.645,-273.077,-79.708,2.289,-1.421,2.532,3.194
4204|4326|1|46.54 48.48 28.53 30.09|-145.7,-249.1,1.5,0,0,0,0
4204|4326|18|34.51 55.67 16.37 32.16|-143,-236,7,0,0,0,0
4204|4326|44|50.39 50.85 25.53 26.34|-150,-250,-1,0,0,0,0
4163|4326|1|41.08 57.96 8.95 19|0,0,0,0,0,0,0
4304|4326|999|-2.95 9.09 31.99 37.14|-73,-247,227,0,0,0,0
4164|4326|5|43.37 53.14 12.54 19|-76,-138,67,0,0,0,0
4674|4326|1|-122.19 -25.28 -59.87 32.72|0,0,0,0,0,0,0
4170|4326|2|-113.21 -26 -59.87 16.75|0,0,0,0,0,0,0
4626|4627|0.1|55.16 55.91 -21.42 -20.81|789.524,-626.486,-89.904,0.6006,76.7946,-10.5788,-32.3241
4627|4626|0.1|55.16 55.91 -21.42 -20.81|-789.99,627.333,89.685,-0.6072,-76.8019,10.568,32.2083
4189|4170|0.02|-73.38 -58.95 0.64 16.75|0,0,0,0,0,0,0
4194|4326|1|-73.29 -42.52 59.74 79|163.511,127.533,-159.789,0,0,0.814,-0.6
4194|4326|48|-73.29 -42.52 59.74 79|164,138,-189,0,0,0,0
4200|4740|1|18.92 -168.97 39.87 85.19|25.9,-130.94,-81.76,0,0,0,0
4284|4740|4|19.57 -168.97 35.14 81.91|25,-141,-80,0,0.35,0.66,0
4284|4669|9|20.86 26.82 53.89 56.45|-40.595,-18.55,-69.339,2.508,1.832,-2.611,-4.299
4284|4133|9|21.74 28.2 57.52 59.75|21.53219,-97.00027,-60.74046,0.99548,0.58147,0.2418,-4.5981
4139|4326|6|-67.97 -64.25 17.62 18.78|11,72,-101,0,0,0,0
4615|4326|44|-17.31 -16.23 32.35 33.15|-499,-249,314,0,0,0,0
4248|4170|5|-81.03 -75.21 -5.01 1.45|-60.31,245.935,31.008,12.324,3.755,-7.37,0.447
5340|4326|0.5|-73.59 -52.63 -58.41 -21.78|-0.41,0.46,-0.35,0,0,0,0
5340|4326|1|-73.59 -52.63 -58.41 -21.78|0,0,0,0,0,0,0
4152|4326|1|-124.79 -66.91 24.41 49.38|-0.991,1.9072,0.5129,0.02578990752,0.00965009896,0.01165994323,0
4152|4326|2|144.58 -64.51 -14.59 71.4|0,0,0,0,0,0,0
4617|4326|1|-141.01 -40.73 38.21 86.46|-0.991,1.9072,0.5129,0.02578990752,0.00965009896,0.01165994323,0
4617|4326|2|-141.01 -40.73 38.21 86.46|0,0,0,0,0,0,0
6318|4326|2|167.65 -63.88 14.92 74.71|0,0,0,0,0,0,0
4265|4326|10|16.55 18.93 37.67 40.47|-225.06,-67.37,14.61,0,0,0,0
4265|4326|10|17.95 18.99 39.77 41.03|-231.61,-68.21,13.93,0,0,0,0
4265|4326|10|15.95 18.63 40.72 42.28|-227.1,-68.1,14.4,0,0,0,0
4265|4326|10|13.61 16.14 41.95 44.04|-225.4,-67.7,7.85,0,0,0,0
4265|4326|10|12.22 13.96 43.62 45.73|-223.7,-67.38,1.34,0,0,0,0
4265|4326|4|6.62 18.58 37.86 47.1|-104.1,-49.1,-9.9,0.971,-2.917,0.714,-11.68
4265|4326|4|12.36 15.71 36.59 38.35|-50.2,-50.4,84.8,-0.69,-2.012,0.459,-28.08
4265|4326|4|8.08 9.89 38.82 41.31|-168.6,-34,38.6,-0.374,-0.679,-1.379,-9.48
4265|4326|44|8.08 9.89 38.82 41.31|-225,-65,9,0,0,0,0
4265|4258|4|12.36 15.71 36.59 38.35|-50.2,-50.4,84.8,-0.69,-2.012,0.459,-28.08
4265|4258|4|8.08 9.89 38.82 41.31|-168.6,-34,38.6,-0.374,-0.679,-1.379,-9.48
4265|4258|4|6.62 18.58 37.86 47.1|-104.1,-49.1,-9.9,0.971,-2.917,0.714,-11.68
4727|4326|44|-177.45 -177.31 28.13 28.28|403,-81,277,0,0,0,0
4193|4326|0.5|8.45 10.4 2.16 4.99|-70.9,-151.8,-41.4,0,0,0,0
4666|4326|1|-9.56 -6.19 36.95 42.16|631.392,-66.551,481.442,1.09,-4.445,-4.487,-4.43
4666|4326|5|-9.56 -6.19 36.95 42.16|508.088,-191.042,565.223,0,0,0,0
4666|4258|5|-9.56 -6.19 36.95 42.16|508.088,-191.042,565.223,0,0,0,0
4735|4326|44|162.85 163.1 5.21 5.43|647,1777,-1124,0,0,0,0
4166|4326|2|124.53 131.01 33.14 38.64|0,0,0,0,0,0,0
4162|4326|1|124.53 131.01 33.14 38.64|-114.6199851,475.9629699,675.0183287,1.162,-2.347,-1.592,6.342
4245|4326|15|99.59 105.82 1.13 7.81|-11,851,5,0,0,0,0
9140|4326|1|19.97 21.8 41.85 43.25|0,0,0,0,0,0,0
4141|4326|0.5|34.17 35.69 29.45 33.28|23.772,17.49,17.859,-0.3132,-1.85274,1.67299,-5.4262
4141|4326|2|34.17 35.69 29.45 33.28|-48,55,52,0,0,0,0
4240|4326|3|97.34 105.64 5.63 20.46|293,836,318,0.5,1.6,-2.8,2.1
4240|4326|1|102.16 103.05 6.74 8.16|204.64,834.74,293.8,0,0,0,0
4240|4326|5|97.34 105.64 5.63 20.46|210,814,289,0,0,0,0
4131|4326|44|106.48 106.8 8.57 8.83|182,915,344,0,0,0,0
4131|4326|44|105.61 109.36 14 18.01|198,881,317,0,0,0,0
4239|4326|21|97.34 105.64 5.63 20.46|217,823,299,0,0,0,0
4689|4687|2|-139.19 -138.98 -10.08 -9.86|374.715,-58.407,-0.957,-16.2111,-11.4626,-5.5357,-0.5409
4689|4687|0.5|-139.23 -138.75 -9.89 -9.64|410.721,55.049,80.746,-2.5779,-2.3514,-0.6664,17.3311
4633|4326|1|166.98 167.52 -21.24 -20.62|335.47,222.58,-230.94,0,0,0,0
4255|4326|999|60.5 74.92 29.4 38.48|-333,-222,114,0,0,0,0
4682|4326|1|88.01 92.67 18.56 26.64|283.729,735.942,261.143,0,0,0,0
4688|4326|2|-138.75 -138.54 -10.6 -10.36|347.175,1077.618,2623.677,33.9058,-70.6776,9.4013,186.0647
9702|4326|1|14.14 24.15 49 55.93|0,0,0,0,0,0,0
9702|4258|0|14.14 24.15 49 55.93|0,0,0,0,0,0,0
4192|4326|10|8.45 10.4 2.16 4.99|-206.1,-174.7,-87.7,0,0,0,0
4227|4326|0.5|39.3 40.81 34.49 35.9|-83.58,-397.54,458.78,-17.595,-2.847,4.256,3.225
4227|4326|5|35.61 42.38 32.31 37.3|-190.421,8.532,238.69,0,0,0,0
4227|4326|1|40.5 41.39 35.79 36.5|-191.77,15.01,235.07,0,0,0,0
4227|4326|999|39.15 40.41 35.33 35.9|-175.09,1.218,238.831,-0.047,0.019,0.808,0.1698
4227|4326|5|39.3 40.81 34.49 35.9|-187.5,14.1,237.6,0,0,0,0
4155|4326|25|-15.13 -7.65 7.19 12.68|-83,37,124,0,0,0,0
4632|4470|0.3|44.98 45.35 -13.05 -12.61|-599.928,-275.552,-195.665,-0.0835,-0.4715,0.0602,49.2814
4218|4326|1|-79.1 -74 -1.13 3.01|-305.356,222.004,-30.023,9.69049386,-1.031968196,19.75739418,6.325747
4218|4326|1|-77.68 -74.39 3 5.01|-0.562,244.299,-456.938,-6.866870985,8.252673462,9.296779723,3.74656
4218|4326|1|-77.92 -74.39 5 8.01|-90.29,247.559,-21.989,8.696885349,4.188033628,12.80826685,2.181658
4218|4326|1|-74.4 -71.99 5 9.4|963.273,486.386,190.997,16.48503603,1.668825843,-21.69284905,-13.89914
4218|4326|1|-77.48 -74.39 8 9.4|336.026,348.565,252.978,17.24128944,6.306492822,-1.562049772,-5.771909
4218|4326|1|-76.08 -73 9.39 11.59|100.783,187.382,-47,9.223830049,-2.4238033,8.308278328,-13.56561
4218|4326|1|-73 -71.06 9.8 12.52|-806.413,-263.5,-622.671,-12.41421856,2.990841753,39.03468639,-20.81616
4218|4326|0.2|-73 -72.25 4.75 5.68|304.5,306.5,-318.1,0,0,0,0
4218|4326|10|-79.1 -66.87 -4.23 13.68|307,304,-318,0,0,0,0
4309|5381|1.5|-58.49 -53.09 -35 -30.09|-124.45,183.74,44.64,-0.4384,0.5446,-0.9706,-2.1365
4734|4326|44|-12.76 -9.8 -40.42 -37|-632,438,-609,0,0,0,0
4718|4326|44|159.55 160.88 -9.98 -9.2|252,-209,-751,0,0,0,0
4718|4326|44|156.44 158.2 -8.86 -7.52|230,-199,-752,0,0,0,0
5381|4326|1|-58.49 -50.01 -37.77 -30.09|0,0,0,0,0,0,0
4626|4326|44|55.16 55.91 -21.42 -20.81|94,-948,-1262,0,0,0,0
4200|4326|1|18.92 -168.97 39.87 85.19|24.47,-130.89,-81.56,0,0,0.13,-0.22
4284|4326|44|46.49 87.35 40.59 55.45|15,-130,-84,0,0,0,0
4284|4326|4|20.87 28.24 55.67 58.09|24,-124,-82,0,0,0,0
4284|4326|9|20.86 26.82 53.89 56.45|-40.595,-18.55,-69.339,2.508,1.832,-2.611,-4.299
4284|4326|999|19.58 -168.97 41.19 81.91|28,-130,-95,0,0,0,0
4282|4326|0.15|8.84 12.34 -6.91 -3.55|-178.3,-316.7,-131.5,5.278,6.077,10.979,19.166
4282|4326|4|8.84 12.34 -6.91 -3.55|-145,52.7,-291.6,0,0,0,0
4282|4326|44|8.84 18.65 -6.91 3.72|-148,51,-291,0,0,0,0
4636|4326|10|139.44 141.5 -66.78 -66.1|365,194,166,0,0,0,0
4637|4326|10|136 142 -67.13 -65.61|325,154,172,0,0,0,0
4135|4326|14|-158.33 -157.61 21.2 21.75|58,-283,-182,0,0,0,0
4135|4326|44|-157.36 -155.93 20.45 21.26|65,-290,-190,0,0,0,0
4135|4326|35|-159.85 -159.23 21.81 22.29|45,-290,-172,0,0,0,0
4135|4326|44|-156.1 -154.74 18.87 20.33|89,-279,-183,0,0,0,0
4135|4326|38|-160.3 -154.74 18.87 22.29|61,-285,-181,0,0,0,0
4129|4326|17|31.29 35.65 -26.87 -19.84|-132,-110,-335,0,0,0,0
4270|4326|5|54.06 55.3 24.94 25.8|-244.2,-149.8,379.3,0,0,0,0
4270|4326|2|51.5 54.85 24 25.64|-245.8,-152.2,382.9,0,0,0,0
4270|4326|1|50.55 53.04 24.64 27.05|-250.2,-153.09,391.7,0,0,0,0
4270|4326|0.5|53.03 53.4 25.33 25.54|-245,-153.9,382.8,0,0,0,0
4270|4326|44|51.5 57.13 22.63 26.27|-249,-156,381,0,0,0,0
4270|4326|35|47.95 50.81 24.63 28.57|-243,-192,477,0,0,0,0
4270|4326|44|58.58 59.01 20.12 20.74|-247,-148,369,0,0,0,0
4744|4326|30|38.79 48.61 29.06 37.39|-242.2,-144.9,370.3,0,0,0,0
4644|4326|1|166.35 166.54 -22.37 -22.19|-10.18,-350.43,291.37,0,0,0,0
4265|4326|10|10.68 13.01 35.28 38.45|-230.47,-56.08,22.43,0,0,0,0
4265|4326|10|13 15.16 35.22 37.48|-229.08,-65.73,20.21,0,0,0,0
4259|4326|5|10.53 12.37 -6.04 -5.05|-254.1,-5.36,-100.29,0,0,0,0
4259|8699|5|10.53 12.37 -6.04 -5.05|-254.1,-5.36,-100.29,0,0,0,0
8818|9333|0.1|34.44 55.67 16.29 32.16|0.0469,-0.2827,0.0866,0.00559,-0.004981,0.023108,-0.008051
3906|8685|0.46|18.81 23.01 42.23 46.19|577.84843,165.45019,390.43652,4.93131,-0.96052,-13.05072,7.86546
4686|4326|1|-84.77 -66.87 -4.23 15.51|0,0,0,0,0,0,0
4142|4326|15|-4.22 -3.85 5.15 5.54|-125,53,467,0,0,0,0
4251|4326|26|-11.52 -7.36 4.29 8.52|-90,40,88,0,0,0,0
4695|4326|1|26.38 27.75 -12.01 -11.13|-85.99991434,-236.8909979,-296.5104163,3.976,0.002,6.203,12.315
4695|4326|1.5|26.38 27.75 -12.01 -11.13|-103.746,-9.614,-255.95,0,0,0,0
4743|4326|1|38.79 48.61 29.06 37.39|70.995,-335.916,262.898,0,0,0,0
4658|4326|7|-24.66 -13.38 63.34 66.59|-73,47,-83,0,0,0,0
4603|4326|10|-61.84 -61.54 11.94 12.29|72,213.7,93,0,0,0,0
4621|4326|10|-63.21 -62.73 17.82 18.17|137,248,-430,0,0,0,0
4621|5489|10|-63.21 -62.73 17.82 18.17|151.613,253.832,-429.084,-0.0506,0.0958,-0.5974,-0.3971
4315|4326|30|-15.13 -7.65 7.19 12.68|-23,259,-9,0,0,0,0
4632|4326|10|44.98 45.35 -13.05 -12.61|-382,-59,-262,0,0,0,0
4475|4470|0.1|44.98 45.35 -13.05 -12.61|-381.788,-57.501,-256.673,0,0,0,0
4219|4326|999|105.07 108.35 -3.3 -1.44|-384,664,-48,0,0,0,0
4218|4326|1|-74.4 -66.87 -4.23 7.1|221.899,274.136,-397.554,-2.80844591,0.4485085889,2.810172347,-2.199943
4216|4326|1|-64.89 -64.61 32.21 32.43|-292.295,248.758,429.447,4.9971,2.99,6.6906,1.0289
4216|4326|35|-64.89 -64.61 32.21 32.43|-73,213,296,0,0,0,0
4214|4326|1|107 110.01 35 39|11.911,-154.833,-80.079,0,0,0,0
4214|4326|10|107.15 110.17 17.81 21.69|18,-136.8,-73.7,0,0,0.814,-0.38
4214|4326|1|77.45 88 37 41.99|15.8,-154.4,-82.3,0,0,0,0
4214|4326|15|110.13 116.76 18.31 22.89|31.4,-144.3,-74.8,0,0,0.814,-0.38
4214|4326|15|119.23 125.06 31.23 37.4|15.53,-113.82,-41.38,0,0,0.814,-0.38
4214|4326|1|107 110.01 35 39|12.646,-155.176,-80.863,0,0,0,0
4710|4326|1|-5.85 -5.59 -16.08 -15.85|-323.65,551.39,-491.22,0,0,0,0
4710|4326|44|-5.85 -5.59 -16.08 -15.85|-320,550,-494,0,0,0,0
4601|4326|44|-61.95 -61.61 16.94 17.22|-270,13,62,0,0,0,0
4601|4326|10|-61.95 -61.61 16.94 17.22|-255,-15,71,0,0,0,0
4143|4326|2|-7.55 -3.11 1.02 5.19|-123.1,53.2,465.4,0,0,0,0
4143|4326|2|-8.61 -2.48 1.02 10.74|-124.76,53,466.79,0,0,0,0
4302|4326|3|-62.09 -60 9.83 11.51|-61,285.2,471.6,0,0,0,0
4302|4326|2|-62.09 -60 9.83 11.51|-61.702,284.488,472.052,0,0,0,0
4298|4326|6|114.09 115.37 4.01 5.11|-679,667,-49,0,0,0,0
4298|4326|1|112.37 115.37 4.01 6.31|-689.5937,623.84046,-65.93566,-0.02331,1.17094,-0.80054,5.88536
4298|4326|5|109.31 117.31 1.56 7.67|-533.4,669.2,-52.5,0,0,4.28,9.4
4298|4326|100|114.09 115.37 4.01 5.11|-726.282,703.611,-48.999,0,0,0,0
4298|4326|5|112.37 115.37 4.01 6.31|-678,670,-48,0,0,0,0
4298|4326|19|109.31 119.61 0.85 7.67|-679,669,-48,0,0,0,0
4765|4326|1|13.38 16.61 45.42 46.88|0,0,0,0,0,0,0
4765|4258|0|13.38 16.61 45.42 46.88|0,0,0,0,0,0,0
4750|4749|0.1|166.44 166.71 -20.77 -20.34|-122.386,-188.707,103.334,3.511,-4.9665,-5.7048,4.4799
4750|4749|0.5|166.44 166.71 -20.77 -20.34|-56.263,16.136,-22.856,0,0,0,0
4284|4326|5|21.74 28.2 57.52 59.75|22,-126,-85,0,0,0,0
4284|4326|3|19.58 -168.97 41.19 81.91|23.57,-140.95,-79.8,0,0.35,0.79,-0.22
4284|4326|4.5|19.57 -168.97 35.14 81.91|25,-141,-78.5,0,0.35,0.736,0
4284|4326|2|48.93 50.4 38.31 40.33|926.4,-715.9,-186.4,-10.364,-20.78,26.452,-7.224
4284|4326|5|39.99 51.73 37.89 43.59|686.1,-123.5,-574.4,8.045,-23.366,10.791,-2.926
4284|4326|9|21.74 28.2 57.52 59.75|21.58719,-97.54127,-60.92546,1.01378,0.58117,0.2348,-4.6121
4284|4326|2|48.9 53.15 41.15 46.97|43.822,-108.842,-119.585,1.455,-0.761,0.737,0.549
4763|4326|1|-130.16 -130.01 -25.14 -25|0,0,0,0,0,0,0
4729|4326|44|-130.16 -130.01 -25.14 -25|185,165,42,0,0,0,0
5451|5365|8|-85.97 -82.53 7.98 11.22|213.11,9.37,-74.95,0,0,0,0
4271|4326|26|-60.9 -60.44 11.08 11.41|-2,374,172,0,0,0,0
4271|4326|33|-60.9 -60.44 11.08 11.41|-10,375,165,0,0,0,0
4158|4326|26|-61.98 -60.85 9.99 10.9|-2,374,172,0,0,0,0
4158|4326|1|-61.98 -60.85 9.99 10.9|-0.465,372.095,171.736,0,0,0,0
4270|4326|1|53.99 56.03 22.63 24.95|-246.734,-153.4345,382.1477,-0.116617,-0.165167,-0.091327,0.0000194
4270|4326|1|51.56 54.01 22.76 24.32|-242.8907,-149.0671,384.416,0.19044,0.24987,0.13925,0.0001746
4270|4326|1|54.2 54.71 24.24 24.64|-246.1633,-152.9047,382.6047,0.0989,0.1382,0.0768,0.0000021
4270|4326|0.15|51.56 56.03 22.63 24.95|-253.4392,-148.452,386.5267,0.15605,0.43,-0.1013,-0.0424
4270|4326|5|51.5 56.03 22.63 25.64|-233.4,-160.7,381.5,0,0,0.554,0.2263
4270|4326|5|54.84 55.55 24.85 25.34|-250.7,-157.9,380.4,0,0,0,0
4483|4326|1|-122.19 -84.64 12.1 32.72|0,0,0,0,0,0,0
4193|4324|5|8.45 10.4 2.16 4.99|-56.7,-171.8,-40.6,0,0,0,0
3906|9140|1|19.97 21.8 41.85 43.25|628.54052,192.2538,498.43507,-13.79189,-0.81467,41.21533,-17.40368
5371|4326|1|-84.32 -77.04 5 12.51|0,0,0,0,0,0,0
4699|4326|2|57.25 57.85 -20.57 -19.94|-770.1,158.4,-498.2,0,0,0,0
4709|4326|44|141.2 141.42 24.67 24.89|145,75,-272,0,0,0,0
4131|4324|25|106.54 110 7.99 11.15|199,931,317,0,0,0,0
4630|4687|0.5|-140.21 -139.95 -9.57 -9.27|259.551,297.612,197.833,1.4866,2.1224,0.4612,27.0249
4630|4687|2|-139.66 -139.44 -9 -8.81|1363.785,1362.687,398.811,-4.5322,-6.7579,-1.0574,268.361
4630|4687|0.5|-140.31 -139.96 -9.01 -8.72|165.732,216.72,180.505,-0.6434,-0.4512,-0.0791,7.4204
4689|4326|2|-139.19 -138.98 -10.08 -9.86|374.787,-58.914,-1.202,-16.1928,-11.4629,-5.5287,-0.5502
4689|4326|2|-139.23 -138.75 -9.89 -9.64|410.793,54.542,80.501,-2.5596,-2.3517,-0.6594,17.3218
4641|4749|0.1|167.75 168.19 -21.71 -21.32|-408.809,366.857,-412.987,1.8843,-0.5308,2.1657,-121.0994
4641|4749|2|167.75 168.19 -21.71 -21.32|287.58,177.78,-135.41,0,0,0,0
4646|4326|999|43.16 43.55 -11.99 -11.31|-963,510,-359,0,0,0,0
4602|4326|10|-61.55 -61.2 15.14 15.69|725,685,536,0,0,0,0
4227|4324|5|39.3 40.81 34.49 35.9|-174.6,-3.1,236.2,0,0,0,0
8694|8699|3|8.2 24.09 -18.02 -4.38|-93.799,-132.737,-219.073,-1.844,0.648,-6.37,-0.169
4220|4326|10|11.08 12.75 -8.34 -6.03|-41.057,-374.564,-226.287,0,0,0.554,0.219
4220|4326|8|12.66 13.39 -10.09 -9.41|-43,-337,-233,0,0,0,0
4220|4326|25|12.08 12.84 -7.01 -6.01|-40,-354,-224,0,0,0,0
4220|4326|10|12.58 13.4 -8.59 -7.75|-42.01,-332.21,-229.75,0,0,0,0
4220|8699|10|11.08 12.75 -8.34 -6.03|-41.057,-374.564,-226.287,0,0,0.554,0.219
4220|8699|8|12.66 13.39 -10.09 -9.41|-43,-337,-233,0,0,0,0
4220|8699|5|10.41 12.84 -8.59 -6.01|-50.9,-347.6,-231,0,0,0,0
4220|8699|3|10.83 13.39 -10.09 -6.03|-48,-345,-231,0,0,0,0
4475|4326|1|44.98 45.35 -13.05 -12.61|-381.788,-57.501,-256.673,0,0,0,0
4216|4762|1|-64.89 -64.61 32.21 32.43|-292.295,248.758,429.447,4.9971,2.99,6.6906,1.0289
4212|4326|3|-59.71 -59.37 13 13.39|31.95,300.99,419.19,0,0,0,0
4196|4747|1|-38.86 -36.81 65.52 65.91|-45,417,-3.5,0,0,0.814,-0.6
4191|4326|1|19.22 21.06 39.64 42.67|-44.183,-0.58,-38.489,2.3867,2.7072,-3.5196,-8.2703
4191|4258|0.2|19.22 21.06 39.64 42.67|-44.183,-0.58,-38.489,2.3867,2.7072,-3.5196,-8.2703
4204|8818|5|34.51 55.67 16.37 32.16|-61.15,-315.86,-3.51,-0.41,-0.74,3.52,1.36
4204|9333|2|34.51 55.67 16.37 32.16|13.8714,-83.9721,101.674,0,0,0,0
4752|4326|5|177.19 178.75 -18.32 -17.25|98,390,-22,0,0,0,0
4606|4326|2|-61.13 -60.82 13.66 14.16|-153,153,307,0,0,0,0
4606|4326|10|-61.13 -60.82 13.66 14.16|-149,128,296,0,0,0,0
4605|4326|44|-62.92 -62.5 17.06 17.46|-7,215,225,0,0,0,0
4605|4326|10|-62.92 -62.5 17.06 17.46|9,183,236,0,0,0,0
7886|4710|0.1|-5.85 -5.59 -16.08 -15.85|112.771,-12.282,18.935,-2.1692,-16.8896,-17.1961,19.54517
5527|4674|5|-74.01 -25.28 -35.71 7.04|-67.35,3.88,-38.22,0,0,0,0
4657|4326|10|-24.66 -13.38 63.34 66.59|-28,199,5,0,0,0,0
4284|5561|3.5|22.15 40.18 43.18 52.38|0,0,0,0,0,0,0
4637|7073|0.5|139.44 141.5 -66.78 -66.1|324.912,153.282,172.026,0,0,0,0
4281|4326|2|34.17 35.69 29.45 33.28|-275.7224,94.7824,340.8944,-8.001,-4.42,-11.821,1
4190|4170|0|-73.59 -52.63 -58.41 -21.78|0,0,0,0,0,0,0
5451|4267|9|-92.29 -82.53 7.98 17.83|205.435,-29.099,-292.202,0,0,0,0
4693|4326|0.2|52.09 52.26 27.63 27.81|0,-0.15,0.68,0,0,0,0
8431|8428|999|113.52 113.68 22.06 22.23|163.2799857,315.8498638,193.5170693,-34.067,76.126,32.647,-6.096
4146|4326|22|68.13 97.42 8.02 35.51|295,736,257,0,0,0,0
4145|4326|3|68.24 69.3 25.88 27.67|274.164,677.282,226.704,0,0,0,0
4145|4326|3|68.27 71.14 24.16 28.61|230.25,632.76,161.03,1.114,-1.115,-1.212,12.584
4145|4326|3|66.83 68 24.69 25.76|271.905,669.593,231.495,0,0,0,0
4145|4326|3|67.74 69.87 24 25.64|278.9,684.39,226.05,0,0,0,0
4145|4326|1|64 68.24 21.05 25.39|275.57,676.78,229.6,0,0,0,0
4145|4326|999|60.86 77.83 23.64 37.07|283,682,231,0,0,0,0
4144|4326|5|93.94 99.66 9.48 17.87|214,804,268,0,0,0,0
4144|4326|18|88.01 92.67 20.52 26.64|282,726,254,0,0,0,0
4633|4749|0.1|166.98 167.52 -21.24 -20.62|137.092,131.675,91.478,-1.9435,-11.5995,-4.3316,-7.4801
4633|4749|1|166.98 167.52 -21.24 -20.62|335.47,222.58,-230.94,0,0,0,0
4611|4326|1|113.76 114.51 22.13 22.58|-162.619,-276.959,-161.764,0.067753,-2.243648,-1.158828,-1.094246
4222|4148|15|16.45 32.95 -34.88 -22.13|-134.73,-110.92,-292.66,0,0,0,0
4717|4326|6|-82.33 -72.68 20.86 30.83|-2,151,181,0,0,0,0
8694|4326|3|8.2 24.09 -18.02 -4.38|-93.799,-132.737,-219.073,-1.844,0.648,-6.37,-0.169
4220|4326|5|10.41 12.84 -8.59 -6.01|-50.9,-347.6,-231,0,0,0,0
4710|7886|0.1|-5.85 -5.59 -16.08 -15.85|-112.854,12.27,-18.913,2.1692,16.8896,17.1961,-19.54517
4710|7886|0.15|-5.85 -5.59 -16.08 -15.85|-323.65,551.39,-491.22,0,0,0,0
4748|4326|50|178.42 -179.77 -17.07 -16.1|51,391,-36,0,0,0,0
4298|5246|1|112.37 115.37 4.01 6.31|-689.5937,623.84046,-65.93566,-0.02331,1.17094,-0.80054,5.88536
4616|4326|44|-16.11 -15.79 29.98 30.21|-289,-124,60,0,0,0,0
4195|4747|1|-29.69 -19.89 68.66 74.58|105,326,-102.5,0,0,0.814,-0.6
5393|4326|1|-91.43 -87.65 9.97 14.44|0,0,0,0,0,0,0
8351|4326|1|16.84 22.56 47.73 49.61|485.021,169.465,483.839,7.786342,4.397554,4.102655,0
8351|4258|0.001|16.84 22.56 47.73 49.61|485.021,169.465,483.839,7.786342,4.397554,4.102655,0
5451|4326|14|-92.29 -82.53 7.98 17.83|205,96,-98,0,0,0,0
5451|4326|5|-85.97 -82.53 7.98 11.22|16.45177197,35.39910887,-9.626246298,2.351418791,-0.06146691226,6.394208994,5.22
5451|4326|8|-85.97 -82.53 7.98 11.22|213.11,9.37,-74.95,0,0,0,0
4680|4326|5|-16.11 -15.83 17.89 18.25|124.5,-63.5,-281,0,0,0,0
4644|4749|0.1|166.35 166.54 -22.37 -22.19|-166.0684,-154.7826,254.8282,-37.546,7.7018,-10.2029,-30.84
4644|4749|1|166.35 166.54 -22.37 -22.19|-10.18,-350.43,291.37,0,0,0,0
4759|4326|2|167.65 -63.88 14.92 74.71|0,0,0,0,0,0,0
4604|4326|44|-62.29 -62.08 16.62 16.87|174,359,365,0,0,0,0
6365|4326|1|-122.19 -84.64 12.1 32.72|0,0,0,0,0,0,0
4702|4326|1|-20.04 -4.8 14.72 27.3|0,0,0,0,0,0,0
4625|4326|0.1|-61.29 -60.76 14.35 14.93|126.93,547.94,130.41,-2.7867,5.1612,-0.8584,13.8227
4625|4326|10|-61.29 -60.76 14.35 14.93|186,482,151,0,0,0,0
4625|5489|0.1|-61.29 -60.76 14.35 14.93|127.744,547.069,118.359,-3.1116,4.9509,-0.8837,14.1012
3906|4765|0.3|13.38 14.82 46.05 46.53|281.529,45.963,537.515,2.570437,9.648271,-10.759507,26.465548
3906|4765|0.3|15.96 16.61 46.47 46.88|524.442,3.275,519.002,-0.013287,3.119714,-10.232693,4.184981
3906|4765|0.3|14.74 16.27 46.1 46.76|439.5,-11.77,494.976,0.026585,4.65641,-10.155824,16.270002
3906|4765|0.3|14.47 15.73 45.7 46.12|468.63,81.389,445.221,3.839242,3.262525,-10.566866,16.132726
3906|4765|0.3|14.53 15.36 45.42 45.77|427.914,105.528,510.908,4.992523,5.898813,-10.306673,12.431493
3906|4765|0.5|14.55 15.73 45.42 46.22|459.968,82.193,458.756,3.565234,3.700593,-10.860523,15.507563
3906|4765|0.5|14.54 16.61 46.14 46.88|464.939,-21.478,504.497,-0.403,4.228747,-9.954942,12.795378
3906|4765|0.5|13.38 14.58 45.44 46.53|315.393,186.223,499.609,6.445954,8.131631,-13.208641,23.449046
4162|4737|1|124.53 131.01 33.14 38.64|-114.6199851,475.9629699,675.0183287,1.162,-2.347,-1.592,6.342
4630|4326|1|-140.21 -139.95 -9.57 -9.27|259.623,297.105,197.588,1.5049,2.1221,0.4682,27.0156
4630|4326|2|-139.66 -139.44 -9 -8.81|1363.857,1362.18,398.566,-4.5139,-6.7582,-1.0504,268.3517
4630|4326|1|-140.31 -139.96 -9.01 -8.72|165.804,216.213,180.26,-0.6251,-0.4515,-0.0721,7.4111
4630|4326|10|-140.31 -139.44 -9.57 -8.72|84,274,65,0,0,0,0
4254|4326|2.5|-68.64 -63.73 -55.11 -52.59|18.2,190.7,100.9,0,0,0,0
4254|4326|44|-74.83 -66.33 -55.96 -51.99|16,196,93,0,0,0,0
4622|4326|0.1|-61.85 -60.97 15.8 16.55|-472.29,-5.63,-304.12,0.4362,-0.8374,0.2563,1.8984
4622|4326|10|-61.85 -60.97 15.8 16.55|-467,-16,-300,0,0,0,0
4622|5489|10|-61.85 -60.97 15.8 16.55|-471.06,-3.212,-305.843,0.4752,-0.9978,0.2068,2.1353
4258|8351|0.001|16.84 22.56 47.73 49.61|-485.014055,-169.473618,-483.842943,-7.78625453,-4.39770887,-4.10248899,0
4160|4326|2.5|-71.19 -66.52 -40.17 -34.26|15.75,164.93,126.18,0,0,0,0
4160|4326|2.5|-69.4 -66.42 -36.37 -31.96|8.88,184.86,106.69,0,0,0,0
4221|4326|0.5|-69.5 -68.25 -38.75 -37.5|-154.5,150.7,100.4,0,0,0,0
4221|4326|9|-73.59 -53.65 -54.93 -21.78|-148,136,90,0,0,0,0
4715|4326|999|165.73 167.43 -77.94 -77.17|-104,-129,239,0,0,0,0
4220|4324|10|8.2 13.86 -17.26 -6.01|-37.2,-370.6,-228.5,0,0,0,0
4196|4326|1|-38.86 -36.81 65.52 65.91|-45,417,-3.5,0,0,0.814,-0.6
4733|4326|44|166.55 166.72 19.22 19.38|276,-57,149,0,0,0,0
4676|4678|2|100.09 107.64 13.92 22.5|-2.227,6.524,2.178,0,0,0,0
4707|4326|44|-166.36 -166.03 23.69 23.93|114,-116,-333,0,0,0,0
4607|4326|1|-61.52 -61.07 12.54 13.44|195.671,332.517,274.607,0,0,0,0
4164|4163|5|43.37 53.14 12.54 19|-76,-138,67,0,0,0,0
4292|4326|2|-59.98 -57.6 -52.51 -51.16|-355,21,72,0,0,0,0
4618|20041|5|-74.83 -66.33 -55.96 -51.99|-79,13,-14,0,0,0,0
4618|9153|5|-74.83 -66.33 -55.96 -51.99|-79,13,-14,0,0,0,0
4618|9148|5|-74.83 -66.33 -55.96 -51.99|-79,13,-14,0,0,0,0
4618|8949|5|-74.83 -66.33 -55.96 -51.99|-79,13,-14,0,0,0,0
4618|5360|5|-74.83 -66.33 -55.96 -51.99|-79,13,-14,0,0,0,0
4618|5360|5|-74.48 -70.39 -43.5 -35.99|-72,10,-32,0,0,0,0
4618|5360|5|-72.87 -69.77 -36 -31.99|-64,0,-32,0,0,0,0
4618|5360|5|-71.77 -67 -32 -17.5|-59,-11,-52,0,0,0,0
4178|4326|5|12.09 22.56 47.73 51.06|26,-121,-78,0,0,0,0
4178|4326|4|16.11 22.9 45.74 48.58|28,-121,-77,0,0,0,0
4178|4326|2|9.92 15.04 50.2 54.74|24,-123,-94,0.02,-0.25,-0.13,1.1
4178|4258|0.1|9.92 15.04 50.2 54.74|24.9,-126.4,-93.2,-0.063,-0.247,-0.041,1.01
4179|4326|7|20.26 31.41 43.44 48.27|28,-121,-77,0,0,0,0
4179|4326|6|19.22 21.06 39.64 42.67|24,-130,-92,0,0,0,0
4179|4326|6|14.14 24.15 49 54.89|23,-124,-82,0,0,0,0
4179|4326|1|14.14 24.15 49 54.89|33.4,-146.6,-76.3,-0.359,-0.053,0.844,-0.84
4179|4258|3|20.26 31.41 43.44 48.27|2.3287,-147.0425,-92.0802,-0.3092483,0.32482185,0.49729934,5.68906266
4179|4258|1|14.14 24.15 49 54.89|33.4,-146.6,-76.3,-0.359,-0.053,0.844,-0.84
4663|4326|1|-17.31 -16.23 32.58 33.15|-210.502,-66.902,-48.476,2.094,-15.067,-5.817,0.485
4663|4326|5|-17.31 -16.23 32.58 33.15|-502.862,-247.438,312.724,0,0,0,0
4663|5013|0.2|-16.44 -16.23 32.96 33.15|-503.3,-247.574,313.025,0,0,0,0
4663|5013|1|-17.31 -16.66 32.58 32.93|-303.956,224.556,214.306,9.405,-6.626,-12.583,1.327
4663|5013|2|-17.31 -16.23 32.35 33.15|-503.229,-247.375,312.582,0,0,0,0
5340|4674|1|-73.59 -52.63 -58.41 -21.78|0,0,0,0,0,0,0
4307|4326|1|-8.67 11.99 18.97 38.8|-209.3622,-87.8162,404.6198,0.0046,3.4784,0.5805,-1.4547
4307|4326|5|1.24 2.92 26.06 27.51|-168.52,-72.05,304.3,0,0,0,0
4307|4326|5|0 1.25 29.25 31|-169.559,-72.34,303.102,0,0,0,0
4307|4326|100|7.16 8 31.75 32.42|-165.914,-70.607,305.009,0,0,0,0
4307|4326|100|8.83 9.92 27.5 28.3|-95.7,10.2,158.9,0,0,0,0
4307|4326|5|1 3.3 25 32|-152.9,43.8,358.3,2.714,1.386,-2.788,-6.743
4307|4326|44|-2.95 9.09 31.99 37.14|-123,-206,219,0,0,0,0
4307|4326|44|-8.67 11.99 18.97 37.14|-186,-93,310,0,0,0,0
3906|4765|1|13.38 16.61 45.42 46.88|476.08,125.947,417.81,4.610862,2.388137,-11.942335,9.896638
3906|4765|0.3|14.21 15.28 45.91 46.31|400.629,90.651,472.249,3.261138,5.263404,-11.83739,20.022676
3906|4765|0.3|13.47 14.58 45.44 46.08|355.845,274.282,462.979,9.086933,6.491055,-14.502181,20.888647
4695|4046|0.5|26.38 27.75 -12.01 -11.13|-85.99991434,-236.8909979,-296.5104163,3.976,0.002,6.203,12.315
4695|4046|1.5|26.38 27.75 -12.01 -11.13|-103.746,-9.614,-255.95,0,0,0,0
7136|6983|0|34.17 35.69 29.45 33.28|-23.8085,-17.5937,-17.801,0.3306,1.85706,-1.64828,5.4374
4236|4326|26|119.25 122.06 21.87 25.34|-637,-549,-203,0,0,0,0
4148|4326|1|13.33 42.85 -50.32 -22.13|0,0,0,0,0,0,0
4736|4326|35|-60.89 -60.35 -63.08 -62.82|260,12,-147,0,0,0,0
7881|4326|1|-5.85 -5.59 -16.08 -15.85|-0.077,0.079,0.086,0,0,0,0
4175|4326|26|-13.35 -10.26 6.88 10|-88,4,101,0,0,0,0
4195|4326|1|-29.69 -19.89 68.66 74.58|105,326,-102.5,0,0,0.814,-0.6
4642|4326|10|167.36 167.61 -22.73 -22.49|-13,-348,292,0,0,0,0
4178|7798|5|22.36 28.68 41.24 44.23|97.14092102,-223.7479522,-113.9561304,-1.4,-2,3.4,-3.9901
4179|4326|2|19.14 20.63 41.3 42.67|74.5,-112.5,-44.3,0,0,0,0
4179|4326|3|20.26 31.41 43.44 48.27|2.329,-147.042,-92.08,-0.309,0.325,0.497,5.69
4179|4326|10|20.26 31.41 43.44 48.27|44.107,-116.147,-54.648,0,0,0,0
4248|20041|5|-74.48 -70.39 -43.5 -35.99|-352,403,-287,0,0,0,0
4248|20041|5|-72.87 -68.28 -36 -26|-328,340,-329,0,0,0,0
4248|20041|5|-70.79 -67 -26 -17.5|-302,272,-360,0,0,0,0
4248|9153|5|-74.48 -70.39 -43.5 -35.99|-352,403,-287,0,0,0,0
4248|9153|5|-72.87 -68.28 -36 -26|-328,340,-329,0,0,0,0
4248|9153|5|-70.79 -67 -26 -17.5|-302,272,-360,0,0,0,0
4248|9148|5|-74.48 -70.39 -43.5 -35.99|-352,403,-287,0,0,0,0
4248|9148|5|-72.87 -68.28 -36 -26|-328,340,-329,0,0,0,0
4248|9148|5|-70.79 -67 -26 -17.5|-302,272,-360,0,0,0,0
4248|8949|5|-74.48 -70.39 -43.5 -35.99|-352,403,-287,0,0,0,0
4248|8949|5|-72.87 -68.28 -36 -26|-328,340,-329,0,0,0,0
4248|8949|5|-70.79 -67 -26 -17.5|-302,272,-360,0,0,0,0
4248|5360|5|-74.48 -70.39 -43.5 -35.99|-352,403,-287,0,0,0,0
4248|5360|5|-72.87 -68.28 -36 -26|-328,340,-329,0,0,0,0
4248|5360|5|-70.79 -67 -26 -17.5|-302,272,-360,0,0,0,0
4307|4326|100|7.66 8.27 27.4 28.1|-181.7,64.7,247.2,0,0,0,0
4751|4245|0|99.59 104.6 1.13 6.72|0,0,0,0,0,0,0
4724|4326|44|72.3 72.55 -7.49 -7.18|208,-435,-229,0,0,0,0
4218|4686|1|-73 -71.06 9.8 12.52|-806.3895742,-263.4906812,-622.6633008,-12.41421444,2.990843816,39.03468639,-20.81615
4218|4686|1|-74.4 -66.87 -4.23 7.1|221.899,274.136,-397.554,-2.80844591,0.4485085889,2.810172347,-2.199943
4218|4686|1|-79.1 -74 -1.13 3.01|-305.356,222.004,-30.023,9.69049386,-1.031968196,19.75739418,6.325747
4218|4686|1|-77.68 -74.39 3 5.01|-0.562,244.299,-456.938,-6.866870985,8.252673462,9.296779723,3.74656
4218|4686|1|-77.92 -74.39 5 8.01|-90.29,247.559,-21.989,8.696885349,4.188033628,12.80826685,2.181658
4218|4686|1|-74.4 -71.99 5 9.4|963.273,486.386,190.997,16.48503603,1.668825843,-21.69284905,-13.89914
4218|4686|1|-77.48 -74.39 8 9.4|336.026,348.565,252.978,17.24128944,6.306492822,-1.562049772,-5.771909
4218|4686|1|-76.08 -73 9.39 11.59|100.783,187.382,-47,9.223830049,-2.4238033,8.308278328,-13.56561
4218|4686|1|-73 -71.06 9.8 12.52|-806.413,-263.5,-622.671,-12.41421856,2.990841753,39.03468639,-20.81616
6882|4326|999|35.04 36.63 33.06 34.65|-183,-15,273,0,0,0,0
4722|4326|44|-38.08 -35.74 -54.95 -53.93|-794,119,-298,0,0,0,0
4161|4326|2.5|-72.36 -63.24 -47.5 -43.99|-233.43,6.65,173.64,0,0,0,0
4307|4324|8|5.59 6.5 31.48 32.09|-156.5,-87.2,285.9,0,0,0,0
4705|4324|10|10.53 12.37 -6.04 -5.05|-255,-29,-105,0,0,0,0
4711|4326|44|153.91 154.05 24.22 24.35|124,-234,-25,0,0,0,0
4662|4326|2|163.92 167.09 -22.45 -20.03|-11.64,-348.6,291.98,0,0,0,0
4698|4326|10|68.69 70.62 -49.78 -48.6|145,-187,103,0,0,0,0
4739|4326|1|113.76 114.51 22.13 22.58|-156,-271,-189,0,0,0,0
4719|4326|44|-109.51 -109.16 -27.25 -27.01|211,147,111,0,0,0,0
4708|4326|44|96.76 96.99 -12.27 -11.76|-491,-22,435,0,0,0,0
4221|4694|5|-73.59 -53.65 -52.43 -21.78|-148,136,90,0,0,0,0
4218|4686|1|-74.4 -66.87 -4.23 7.1|221.8985357,274.1356421,-397.5527804,-2.808431472,0.4485137455,2.810188848,-2.199976
4218|4686|1|-79.1 -74 -1.13 3.01|-305.3593767,222.0035242,-30.02107373,9.69049386,-1.031969021,19.75739005,6.325744
4218|4686|1|-77.68 -74.39 3 5.01|-0.5637793178,244.2982489,-456.9384171,-6.866870985,8.252673462,9.29677766,3.746562
4218|4686|1|-77.92 -74.39 5 8.01|-90.29040527,247.5586628,-21.98832819,8.696883286,4.188033628,12.80826891,2.181655
4218|4686|1|-74.4 -71.99 5 9.4|963.2642087,486.3824243,190.9896156,16.48504015,1.668826255,-21.69284905,-13.89912
4218|4686|1|-77.48 -74.39 8 9.4|336.0254985,348.5650997,252.9751418,17.24129356,6.306492822,-1.562052247,-5.771882
4218|4686|1|-76.08 -73 9.39 11.59|100.7842296,187.3814336,-47.00366786,9.223842425,-2.423790924,8.308307205,-13.56561
7881|7886|0.05|-5.85 -5.59 -16.08 -15.85|-0.077,0.079,0.086,0,0,0,0
4281|4141|1.5|34.17 35.69 29.45 33.28|-181,-122,225,0,0,0,0
4665|4326|1|-28.37 -27.71 38.48 38.8|-100.306,161.246,-48.761,-0.192,-0.385,0.076,0.131
4665|4326|5|-28.37 -27.71 38.48 38.8|-106.253,166.239,-37.854,0,0,0,0
4665|4326|1|-28.61 -27.98 38.32 38.61|-95.323,166.098,-69.942,-0.215,-1.031,0.047,1.922
4665|4326|5|-28.61 -27.98 38.32 38.61|-106.044,166.655,-37.876,0,0,0,0
4665|4326|1|-28.9 -28.54 38.46 38.7|-104,162.924,-38.882,-0.075,-0.071,0.051,-0.338
4665|4326|5|-28.9 -28.54 38.46 38.7|-106.248,166.244,-37.845,0,0,0,0
4665|4326|1|-27.44 -26.97 38.57 38.86|-105.854,165.589,-38.312,-0.003,-0.026,0.024,-0.048
4665|4326|5|-27.44 -26.97 38.57 38.86|-106.301,166.27,-37.916,0,0,0,0
4665|5013|0.6|-27.44 -26.97 38.57 38.86|-106.235,166.236,-37.768,0,0,0,0
4665|5013|0.8|-28.37 -27.71 38.48 38.8|-105.756,165.972,-37.313,0,0,0,0
4665|5013|1|-28.61 -27.98 38.32 38.61|-105.531,166.39,-37.326,0,0,0,0
4665|5013|0.2|-28.13 -27.88 38.97 39.14|-105.359,165.804,-37.05,0,0,0,0
4665|5013|0.5|-28.9 -28.54 38.46 38.7|-105.377,165.769,-36.965,0,0,0,0
4665|5013|2|-28.9 -26.97 38.32 39.14|-105.679,166.1,-37.322,0,0,0,0
4183|4326|6|-28.9 -26.97 38.32 39.14|-104,167,-38,0,0,0,0
4713|4326|17|41.75 43.48 10.94 12.72|-77,-128,142,0,0,0,0
4169|4326|44|-170.88 -169.38 -14.43 -14.11|-115,118,426,0,0,0,0
4326|6990|0.1|34.17 35.69 29.45 33.28|-23.772,-17.49,-17.859,0.3132,1.85274,-1.67299,5.4262
4642|4749|0.1|167.36 167.61 -22.73 -22.49|244.42,85.352,168.129,-8.936,7.752,12.5952,14.2723
4716|4326|26|-174.6 -170.66 -4.76 -2.68|298,-304,-375,0,0,0,0
4152|4759|0.1|-124.79 -66.91 24.41 49.38|0,0,0,0,0,0,0
4725|4326|44|-169.59 -169.47 16.67 16.79|189,-79,-202,0,0,0,0
4316|4326|10|20.26 29.74 43.62 48.27|103.25,-100.4,-307.19,0,0,0,0
4221|5340|5|-73.59 -53.65 -52.43 -21.78|-148,136,90,0,0,0,0
4220|8694|4.2|10.83 13.39 -10.09 -6.03|45.799,-212.263,-11.927,1.844,-0.648,6.37,0.169
4220|8694|5.8|10.41 12.84 -8.59 -6.01|42.899,-214.863,-11.927,1.844,-0.648,6.37,0.169
4664|4326|1|-25.92 -24.72 36.87 37.96|-208.719,129.685,52.092,-0.195,-0.014,0.327,0.198
4664|4326|5|-25.92 -24.72 36.87 37.96|-204.619,140.176,55.226,0,0,0,0
4664|4326|1|-25.92 -25.08 37.65 37.96|-211.939,137.626,58.3,-0.089,0.251,0.079,0.384
4664|4326|5|-25.92 -25.08 37.65 37.96|-204.633,140.216,55.199,0,0,0,0
4664|5013|0.1|-25.26 -24.96 36.87 37.08|-205.808,140.771,54.326,0,0,0,0
4664|5013|0.3|-25.92 -25.08 37.65 37.96|-204.519,140.159,55.404,0,0,0,0
4664|5013|2|-25.92 -24.72 36.87 37.96|-204.926,140.353,55.063,0,0,0,0
4184|4326|44|-25.92 -24.72 36.87 37.96|-203,141,53,0,0,0,0
4665|4326|1|-28.9 -26.97 38.32 39.14|-103.088,162.481,-28.276,0.167,0.082,0.168,-1.504
4665|4326|5|-28.9 -26.97 38.32 39.14|-106.226,166.366,-37.893,0,0,0,0
4176|4326|1|45 160 -90 -60|0,0,0,0,0,0,0
4732|4326|6|162.27 167.82 8.66 19.38|102,52,-38,0,0,0,0
4662|4749|0.1|166.35 166.54 -22.37 -22.19|48.812,-205.932,343.993,-3.4427,-0.4999,4.0878,6.5215
4662|4749|0.3|163.92 167.09 -22.45 -20.03|97.297,-263.243,310.879,-1.5999,0.8387,3.1409,13.326
4662|4749|2|163.92 167.09 -22.45 -20.03|-11.64,-348.6,291.98,0,0,0,0
8427|4326|1|113.76 114.51 22.13 22.58|0,0,0,0,0,0,0
4225|4618|5|-58.16 -34.74 -33.78 -2.68|-138.7,164.4,34.4,0,0,0,0
4712|4326|44|-14.46 -14.24 -8.03 -7.83|-205,107,53,0,0,0,0
6892|4326|1|55.15 56.01 -4.86 -3.66|-76.269,-16.683,68.562,-6.275,10.536,-4.286,-13.686
6892|4326|1|55.15 56.01 -4.86 -3.66|-43.685,-179.785,-267.721,0,0,0,0
8999|6990|0.05|34.17 35.69 29.45 33.28|-23.772,-17.49,-17.859,0.3132,1.85274,-1.67299,5.4262
7139|6990|0|34.17 35.69 29.45 33.28|-24.0024,-17.1032,-17.8444,0.33009,1.85269,-1.66969,5.4248
4225|4326|5|-58.16 -34.74 -33.78 -2.68|-206.05,168.28,-3.82,0,0,0,0
4225|4326|5|-58.16 -34.74 -33.78 -2.68|-205.57,168.77,-4.12,0,0,0,0
4225|4326|8|-58.16 -34.74 -33.78 -2.68|-206,172,-6,0,0,0,0
4182|4326|5|-31.34 -31.02 39.3 39.77|-422.651,-172.995,84.02,0,0,0,0
4182|4326|35|-31.34 -31.02 39.3 39.77|-425,-169,81,0,0,0,0
4182|5013|0.3|-31.18 -31.02 39.63 39.77|-423.024,-172.923,83.83,0,0,0,0
4182|5013|0.2|-31.34 -31.07 39.3 39.58|-423.053,-172.871,83.771,0,0,0,0
4182|5013|0.5|-31.34 -31.02 39.3 39.77|-423.058,-172.868,83.772,0,0,0,0
4179|4191|1|18.46 21.06 39.63 42.67|0,0,0,0,0,0,0
4160|4221|10|-69.5 -68.25 -38.75 -37.5|160,26,41,0,0,0,0
4706|4326|5|32.34 34.27 27.19 30.01|-146.21,112.63,4.05,0,0,0,0
4225|4674|5|-58.16 -34.74 -33.78 -2.68|-206.05,168.28,-3.82,0,0,0,0
4638|4326|1|-56.48 -56.07 46.69 47.19|11.363,424.148,373.13,0,0,0,0
4611|8427|1|113.76 114.51 22.13 22.58|-162.619,-276.959,-161.764,0.067753,-2.243648,-1.158828,-1.094246
4706|4324|5|32.34 34.27 27.19 30.01|-123,98,2,0,0,0,0
4326|4275|1|-4.87 9.63 41.31 51.14|grid
4312|4258|0.14|9.53 17.17 46.4 49.02|grid
4258|4275|1|-4.87 9.63 41.31 51.14|grid
4230|4670|0.2|6.36 18.67 35.26 47.1|grid
4300|4326|1|-10.56 -5.34 51.39 55.43|grid
4300|4258|0.41|-10.56 -5.34 51.39 55.43|grid
4267|4269|1.5|-110 -101.34 49 60.01|grid
4267|4269|0.5|172.42 -129.99 51.3 71.4|grid
4267|4269|0.15|-124.79 -66.91 23.82 49.38|grid
4267|4269|1.5|-79.85 -57.1 44.99 62.62|grid
4267|4269|2|-79.85 -57.1 44.99 62.62|grid
4267|4269|1.5|-141.01 -44 40 83.17|grid
4267|4269|2|-141.01 -44 40 83.17|grid
4267|4269|0.5|167.65 -129.99 47.88 74.71|grid
4267|4269|0.15|-129.17 -65.69 23.81 49.38|grid
4314|4326|1|5.86 15.04 47.27 55.09|grid
4314|4258|0.1|7.51 10.5 47.54 49.8|grid
4314|4258|0.9|5.86 15.04 47.27 55.09|grid
4313|4258|0.01|2.5 6.4 49.5 51.51|grid
4122|4269|0.5|-66.28 -59.73 43.41 47.08|grid
4203|4283|0.1|109.23 153.61 -38.53 -9.37|grid
9777|4275|1|-4.87 9.63 41.31 51.14|grid
4171|4275|1|-4.87 9.63 41.31 51.14|grid
4745|4326|1|11.89 15.04 50.2 51.66|grid
4745|4258|0.03|11.89 15.04 50.2 51.66|grid
4746|4326|1|9.92 12.56 50.2 51.64|grid
4275|9777|1|-4.87 9.63 41.31 51.14|grid
4275|4171|1|-4.87 9.63 41.31 51.14|grid
4269|4326|1.5|-120 -109.98 48.99 60|grid
4269|4326|1.5|-110 -101.34 49 60.01|grid
4269|4326|1.5|-79.85 -57.1 44.99 62.62|grid
4283|4326|3|112.85 153.69 -43.7 -9.86|grid
4230|4326|1|-9.37 4.39 35.26 43.82|grid
4230|6706|0.2|6.36 18.67 35.26 47.1|grid
4230|4258|0.2|1.12 4.39 38.59 40.15|grid
4230|4258|0.2|-9.37 3.39 35.82 43.82|grid
4230|4258|0.05|0.16 3.39 40.49 42.86|grid
4314|4258|0.1|7.77 10.24 49.39 51.66|grid
4314|4258|0.01|6.35 7.41 49.11 49.64|grid
4122|4326|1.5|-66.28 -59.73 43.41 47.08|grid
4122|4326|1.5|-64.49 -61.9 45.9 47.09|grid
4122|4326|1.5|-69.05 -63.7 44.56 48.07|grid
4203|4326|2.9|109.23 153.61 -38.53 -9.37|grid
4202|4283|0.5|112.85 153.69 -43.7 -9.86|grid
4301|6668|0.2|122.83 154.05 20.37 45.54|grid
4301|4612|0.2|122.83 154.05 20.37 45.54|grid
4618|4326|2|-60.58 -34.74 -33.78 4.43|grid
9782|4275|1|-4.87 9.63 41.31 51.14|grid
4277|4326|1|-9 2.01 49.75 61.01|grid
4277|4258|0.03|-9 2.01 49.75 61.01|grid
4272|4326|1|165.87 179.27 -47.65 -33.89|grid
4275|9782|1|-4.87 9.63 41.31 51.14|grid
4269|4326|2|-80.53 -74.7 39.71 42.53|grid
4269|4326|2|-83.36 -78.52 32.05 35.21|grid
4269|4326|2|-84.33 -75.38 33.83 36.59|grid
4269|4326|2|-121.98 -114.12 32.53 36.5|grid
4269|4326|2|-75.6 -73.88 38.87 41.36|grid
4269|4326|2|-91.52 -87.02 36.98 42.51|grid
4269|4326|2|-82.65 -77.72 37.2 40.64|grid
4269|4326|2|-114.05 -109.04 36.99 42.01|grid
4269|4326|2|-84.83 -80.51 38.4 42.33|grid
4269|4326|2|-120 -114.03 34.99 42|grid
4269|4326|2|-102.06 -94.58 36.99 40.01|grid
4269|4326|2|-88.06 -84.78 37.77 41.77|grid
4269|4326|2|-160.3 -154.74 18.87 22.29|grid
4269|4326|2|-111.06 -104.05 40.99 45.01|grid
4269|4326|2|-124.45 -116.54 36.5 42.01|grid
4269|4326|2|-92.89 -86.25 42.48 47.31|grid
4269|4326|2|-124.79 -116.47 41.98 49.05|grid
4269|4326|2|-83.68 -75.31 36.54 39.46|grid
4269|4326|2|-106.66 -100 28.04 36.5|grid
4269|4326|2|-100 -93.5 25.83 34.58|grid
4269|4326|2|-90.31 -81.65 34.98 36.68|grid
4269|4326|2|-104.07 -96.43 42.48 45.95|grid
4269|4326|2|-67.97 -64.51 17.62 18.57|grid
4269|4326|2|-103 -94.42 33.62 37.01|grid
4269|4326|2|-104.07 -96.55 45.93 49.01|grid
4269|4326|2|-114.81 -109.04 31.33 37.01|grid
4269|4326|2|-79.77 -71.8 40.47 45.02|grid
4269|4326|2|-109.06 -102.99 31.33 37|grid
4269|4326|2|-73.73 -69.86 40.98 45.31|grid
4269|4326|2|-104.06 -95.3 39.99 43.01|grid
4269|4326|2|-91.65 -88.09 30.01 35.01|grid
4269|4326|2|-90.42 -82.13 41.69 48.32|grid
4269|4326|2|-71.09 -66.91 43.04 47.47|grid
4269|4326|2|-79.49 -74.97 37.97 39.85|grid
4269|4326|2|-94.05 -88.75 28.85 33.03|grid
4269|4326|2|-89.57 -81.95 36.49 39.15|grid
4269|4326|2|-88.48 -84.89 30.14 35.02|grid
4269|4326|2|-117.24 -113 41.99 49.01|grid
4269|4326|2|-113 -104.04 41.99 49.01|grid
4269|4326|2|-87.63 -79.97 24.41 31.01|grid
4269|4326|2|-85.61 -80.77 30.36 35.01|grid
4269|4326|2|-109.06 -102.04 36.98 41.01|grid
4269|4326|2|-95.77 -89.1 35.98 40.61|grid
4269|4326|2|-97.22 -89.49 43.49 49.38|grid
4269|4326|2|-96.65 -90.14 40.37 43.51|grid
4269|4326|2|-94.62 -89.64 33.01 36.5|grid
4267|4326|5|167.65 -129.99 47.88 74.71|grid
4267|4326|5|-129.17 -65.69 23.81 49.38|grid
4267|4326|1.5|-79.85 -57.1 44.99 62.62|grid
4267|4326|2|-141.01 -44 40 83.17|grid
4267|4326|1.5|-110 -101.34 49 60.01|grid
4207|4258|0.1|-9.56 -6.19 36.95 42.16|grid
4659|8086|0.05|-30.87 -5.55 59.96 69.59|grid
4670|6706|0.01|6.36 18.67 35.26 47.1|grid
4283|7844|0.05|96.76 96.99 -12.27 -11.76|grid
4283|7844|0.05|105.48 105.77 -10.63 -10.36|grid
4283|7844|0.05|112.85 153.69 -43.7 -9.86|grid
4283|7844|0.05|112.85 153.69 -43.7 -9.86|grid
4149|4326|1.5|5.96 10.49 45.82 47.81|grid
4149|4258|0.25|5.96 10.49 45.82 47.81|grid
4202|4326|2.9|112.85 153.69 -43.7 -9.86|grid
4326|7844|3|112.85 153.69 -43.7 -9.86|grid
4612|4326|1|135.42 142.14 34.84 41.58|grid
9299|4258|0|-2.75 0 51.45 53.3|grid
4149|4151|0.25|5.96 10.49 45.82 47.81|grid
4149|4150|0.2|5.96 10.49 45.82 47.81|grid
4272|4167|0.2|165.87 179.27 -47.65 -33.89|grid
4608|4269|1|-95.16 -74.35 41.67 56.9|grid
4612|6668|0.2|135.42 142.14 34.84 41.58|grid
5324|8086|0.05|-30.87 -5.55 59.96 69.59|grid
4258|9763|0|-1.43 -0.36 51.7 52.24|grid
4274|4258|0.1|-9.56 -6.19 36.95 42.16|grid
5527|4326|1|-60.58 -34.74 -33.78 4.43|grid
4608|4326|2|-95.16 -74.35 41.67 56.9|grid
4265|4230|0.1|6.36 18.67 35.26 47.1|grid
4675|4326|5|144.58 145.01 13.18 13.7|grid
4258|9969|0|-4.4 -3.3 55.7 57.55|grid
4258|20033|0|-3.15 -2.1 53.09 53.65|grid
4258|9866|0|-3.27 -0.36 51.35 53.26|grid
4258|9372|0|-1.89 0.16 51.46 53.42|grid
4258|9453|0|-4.65 -4.05 55.55 55.95|grid
4258|9974|0|-4.6 -3 57.4 58.64|grid
4258|9739|0|-3.56 -1.94 55.55 57.21|grid
4618|4674|1|-60.58 -34.74 -33.78 4.43|grid
4139|4269|0.15|-67.97 -64.51 17.62 18.57|grid
4139|4269|0.05|-67.97 -64.25 17.62 18.78|grid
4269|4152|0.05|-117.24 -113 41.99 49.01|grid
4269|4152|0.05|-113 -104.04 41.99 49.01|grid
4269|4152|0.05|-87.63 -79.97 24.41 31.01|grid
4269|4152|0.05|-85.61 -80.77 30.36 35.01|grid
4269|4152|0.05|-109.06 -102.04 36.98 41.01|grid
4269|4152|0.05|-121.98 -114.12 32.53 36.5|grid
4269|4152|0.05|-124.45 -116.54 36.5 42.01|grid
4269|4152|0.05|-114.81 -109.04 31.33 37.01|grid
4269|4152|0.05|-88.48 -84.89 30.14 35.02|grid
4265|4670|0.1|6.36 18.67 35.26 47.1|grid
4258|9364|0|-3.14 -1.34 53.32 53.9|grid
4289|4258|0.001|3.2 7.22 50.75 53.7|grid
4139|4326|2|-67.97 -65.19 17.87 18.57|grid
4135|4269|0.2|-160.3 -154.74 18.87 22.29|grid
4135|4269|0.2|-160.3 -154.74 18.87 22.29|grid
4269|4152|0.15|-67.97 -64.51 17.62 18.57|grid
4269|4152|0.05|-160.3 -154.74 18.87 22.29|grid
4269|4152|0.15|167.65 -129.99 47.88 74.71|grid
4269|4152|0.05|-124.79 -66.91 23.82 49.38|grid
4269|4152|0.05|-80.53 -74.7 39.71 42.53|grid
4269|4152|0.05|-83.36 -78.52 32.05 35.21|grid
4269|4152|0.05|-84.33 -75.38 33.83 36.59|grid
4269|4152|0.05|-95.77 -89.1 35.98 40.61|grid
4269|4152|0.05|-97.22 -89.49 43.49 49.38|grid
4269|4152|0.05|-96.65 -90.14 40.37 43.51|grid
4269|4152|0.05|-94.62 -89.64 33.01 36.5|grid
4269|4152|0.05|-75.6 -73.88 38.87 41.36|grid
4269|4152|0.05|-91.52 -87.02 36.98 42.51|grid
4269|4152|0.05|-82.65 -77.72 37.2 40.64|grid
4269|4152|0.05|-114.05 -109.04 36.99 42.01|grid
4269|4152|0.05|-84.83 -80.51 38.4 42.33|grid
4269|4152|0.05|-120 -114.03 34.99 42|grid
4269|4152|0.05|-102.06 -94.58 36.99 40.01|grid
4269|4152|0.05|-88.06 -84.78 37.77 41.77|grid
4269|4152|0.05|-160.3 -154.74 18.87 22.29|grid
4269|4152|0.05|-111.06 -104.05 40.99 45.01|grid
4269|4152|0.05|-92.89 -86.25 42.48 47.31|grid
4269|4152|0.05|-124.79 -116.47 41.98 49.05|grid
4269|4152|0.05|-83.68 -75.31 36.54 39.46|grid
4269|4152|0.05|-106.66 -100 28.04 36.5|grid
4269|4152|0.05|-100 -93.5 25.83 34.58|grid
4269|4152|0.05|-90.31 -81.65 34.98 36.68|grid
4269|4152|0.05|-104.07 -96.43 42.48 45.95|grid
4269|4152|0.05|-67.97 -64.51 17.62 18.57|grid
4269|4152|0.05|-103 -94.42 33.62 37.01|grid
4269|4152|0.05|-104.07 -96.55 45.93 49.01|grid
4269|4152|0.05|-79.77 -71.8 40.47 45.02|grid
4269|4152|0.05|-109.06 -102.99 31.33 37|grid
4269|4152|0.05|-73.73 -69.86 40.98 45.31|grid
4269|4152|0.05|-104.06 -95.3 39.99 43.01|grid
4269|4152|0.05|-91.65 -88.09 30.01 35.01|grid
4269|4152|0.05|-90.42 -82.13 41.69 48.32|grid
4269|4152|0.05|-71.09 -66.91 43.04 47.47|grid
4269|4152|0.05|-79.49 -74.97 37.97 39.85|grid
4269|4152|0.05|-94.05 -88.75 28.85 33.03|grid
4269|4152|0.05|-89.57 -81.95 36.49 39.15|grid
4609|4269|1.5|-79.85 -57.1 44.99 62.62|grid
4258|9939|0|-3.3 -2.89 51.5 51.85|grid
4135|4326|2|-160.3 -154.74 18.87 22.29|grid
4269|8255|0.1|-120 -109.98 48.99 60|grid
4269|8246|0.1|-139.04 -114.08 48.99 60.01|grid
4269|8246|1.5|-120 -109.98 48.99 60|grid
4269|8240|0.1|-128.5 -123.49 48.48 50.93|grid
4269|8240|0.1|-124.52 -123 48.25 49.06|grid
4269|8240|0.1|-95.16 -74.35 41.67 56.9|grid
4269|8237|0.1|-139.04 -114.08 48.25 60.01|grid
4269|8237|1.5|-110 -101.34 49 60.01|grid
4269|8237|1.5|-79.85 -57.1 44.99 62.62|grid
4609|4326|1.5|-79.85 -57.1 44.99 62.62|grid
4267|8240|1.5|-128.5 -123.49 48.48 50.93|grid
4267|8240|1.5|-124.52 -123 48.25 49.06|grid
4267|8240|1|-79.64 -79.11 43.58 43.86|grid
4267|8240|1.5|-95.16 -74.35 41.67 56.9|grid
4267|8237|1.5|-139.04 -114.08 48.25 60.01|grid
4267|8237|0.8|-69.05 -63.7 44.56 48.07|grid
4267|8237|1.5|-110 -101.34 49 60.01|grid
4267|8237|1.5|-79.85 -57.1 44.99 62.62|grid
4265|6706|0.1|6.36 18.67 35.26 47.1|grid
3906|8685|0.03|18.81 23.01 42.23 46.19|grid
4258|9871|0|-2.4 -1.39 53.25 53.55|grid
4258|9964|0|-1.7 -0.27 53.6 53.9|grid
4122|8252|0.06|-66.28 -59.73 43.41 47.08|grid
4122|8240|1.5|-66.28 -59.73 43.41 47.08|grid
4122|8237|1.5|-64.49 -61.9 45.9 47.09|grid
4122|8237|1.5|-69.05 -63.7 44.56 48.07|grid
4269|8252|0.1|-59.48 -52.54 46.56 51.68|grid
4267|8246|1.5|-139.04 -114.08 48.99 60.01|grid
4258|9758|0|-1.9 -1.3 54.85 55.3|grid
4204|9333|0.1|34.51 55.67 16.37 32.16|grid
4137|4269|0.5|-170.51 -170.04 57.06 57.28|grid
4137|4269|0.5|-170.51 -170.04 57.06 57.28|grid
5527|4674|0.5|-60.58 -34.74 -33.78 4.43|grid
4675|4152|5|144.58 146.12 13.18 20.61|grid
4675|4152|5|144.58 145.01 13.18 13.7|grid
4137|4326|1.5|-170.51 -170.04 57.06 57.28|grid
8351|4156|0.05|16.84 22.56 47.73 49.61|grid
4749|4644|0.05|166.35 166.54 -22.37 -22.19|grid
4644|4749|0.05|166.35 166.54 -22.37 -22.19|grid
4138|4269|0.15|-169.88 -169.38 56.49 56.67|grid
4138|4269|0.5|-169.88 -169.38 56.49 56.67|grid
4170|4674|0.006|-113.21 -26 -59.87 16.75|grid
4608|8240|1|-95.16 -74.35 41.67 56.9|grid
4138|4326|1.5|-169.88 -169.38 56.49 56.67|grid
4258|9384|0|-4.31 -2.1 57.1 57.71|grid
4136|4269|0.5|-171.97 -168.59 62.89 63.84|grid
4136|4269|0.5|-171.97 -168.59 62.89 63.84|grid
4136|4326|1.5|-171.97 -168.59 62.89 63.84|grid
4609|8237|1.5|-79.85 -57.1 44.99 62.62|grid
5524|4326|2|-58.16 -38.82 -27.5 -14.99|grid
4169|4326|5|-169.73 -169.38 -14.31 -14.11|grid
4169|4326|5|-170.88 -170.51 -14.43 -14.2|grid
8237|8240|0.1|-139.04 -114.08 48.99 60.01|grid
8237|8240|0.1|-128.5 -123.49 48.48 50.93|grid
8237|8240|0.1|-124.52 -123 48.25 49.06|grid
4749|4662|0.1|163.92 167.09 -22.45 -20.03|grid
4662|4749|0.05|166.35 166.54 -22.37 -22.19|grid
4662|4749|0.1|163.92 167.09 -22.45 -20.03|grid
4225|4326|2|-58.16 -34.74 -33.78 -2.68|grid
4674|8987|0.02|-122.19 -25.28 -59.87 32.72|grid
5524|4674|2|-58.16 -38.82 -27.5 -14.99|grid
4169|4152|5|-170.88 -169.38 -14.43 -14.11|grid
4169|4152|5|-169.73 -169.38 -14.31 -14.11|grid
4169|4152|5|-170.88 -170.51 -14.43 -14.2|grid
4225|4674|2|-58.16 -34.74 -33.78 -2.68|grid`;
