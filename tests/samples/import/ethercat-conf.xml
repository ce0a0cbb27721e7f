<!-- A made-up machine with two masters. The first has no slave at idx 2, and ../esi has no EL9999. -->
<masters>
  <master idx="0" appTimePeriod="1000000" refClockSyncCycles="1">
    <slave idx="0" type="CP1"/>
    <slave idx="1" type="EL9999" name="spare"/>
    <slave idx="4" type="generic" vid="0000beef" pid="0x10" name="board">
      <syncManager idx="0" dir="out">
        <pdo idx="1600"><pdoEntry idx="7000" subIdx="0a" bitLen="16" halPin="level" halType="s32"/></pdo>
      </syncManager>
    </slave>
    <slave idx="3" type="generic" vid="beef" pid="00000020" configPdos="true" name="x">
      <dcConf assignActivate="300" sync0Cycle="*1"/>
      <sdoConfig idx="2001" subIdx="02"><sdoDataRaw data="E8 03"/></sdoConfig>
      <syncManager idx="0" dir="out"/>
      <syncManager idx="1" dir="in"/>
      <syncManager idx="2" dir="out">
        <pdo idx="1600">
          <pdoEntry idx="6040" subIdx="00" bitLen="16" halType="complex"><complexEntry bitLen="1" halPin="on" halType="bit"/></pdoEntry>
          <pdoEntry idx="607A" subIdx="00" bitLen="32" halPin="target" halType="u32"/>
        </pdo>
      </syncManager>
      <syncManager idx="3" dir="in">
        <pdo idx="1a00">
          <pdoEntry idx="6041" subIdx="00" bitLen="16" halPin="status" halType="u32"/>
          <pdoEntry idx="6064" subIdx="00" bitLen="32" halPin="position" halType="s32"/>
        </pdo>
      </syncManager>
    </slave>
  </master>
  <master idx="1" appTimePeriod="1000000" refClockSyncCycles="1">
    <slave idx="0" type="generic" vid="f00d" pid="10" name="twin">
      <sdoConfig idx="f030" subIdx="complete"><sdoDataRaw data="02 00 00 02 00 00"/><sdoDataRaw data="00 01 00 00"/></sdoConfig>
    </slave>
    <slave idx="1" type="generic" vid="f00d" pid="4" name="wrong">
      <syncManager idx="3" dir="in"><pdo idx="1a77"/></syncManager>
    </slave>
    <slave idx="2" type="generic" vid="beef" pid="30" name="last"/>
  </master>
</masters>
